package pl.taryfa.web.payments;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;

/** An account's movements over some days, between its opening and its closing balance. */
record AccountStatement(LocalDate from, LocalDate to, Money opening, List<Movement> movements) {
    /** Its amount is positive if it adds to what the customer owes. */
    record Movement(LocalDate date, Text what, Money amount, Money balance) {
        public Optional<Money> debit() {
            return Optional.of(amount).filter(not(Money::isNegative));
        }

        public Optional<Money> credit() {
            return Optional.of(amount).filter(Money::isNegative).map(Money::absolute);
        }
    }

    /** An offset within the account moves nothing, and is left out. */
    static AccountStatement of(List<Receivable> items, List<Payment> payments, LocalDate from, LocalDate to) {
        Map<Receivable.Ref, Receivable> own = items.stream().collect(toMap(Receivable::ref, identity()));
        Stream<Movement> ofItems =
                items.stream().map(item -> new Movement(item.date(), describe(item), item.amount(), Money.ZERO));
        Stream<Movement> ofPayments = payments.stream()
                .filter(payment -> payment.against().filter(own::containsKey).isEmpty())
                .map(payment -> new Movement(
                        payment.paidOn(),
                        describe(payment, requireNonNull(own.get(payment.settles()))),
                        payment.amount().negated(),
                        Money.ZERO));
        List<Movement> all = Stream.concat(ofItems, ofPayments)
                .sorted(comparing(Movement::date))
                .toList();
        Money opening = Money.sum(
                all.stream().filter(movement -> movement.date().isBefore(from)).toList(), Movement::amount);
        List<Movement> shown = new ArrayList<>();
        Money balance = opening;
        for (Movement movement : all) {
            if (!movement.date().isBefore(from) && !movement.date().isAfter(to)) {
                balance = balance.plus(movement.amount());
                shown.add(new Movement(movement.date(), movement.what(), movement.amount(), balance));
            }
        }
        return new AccountStatement(from, to, opening, shown);
    }

    public Money closing() {
        return opening.plus(Money.sum(movements, Movement::amount));
    }

    private static Text describe(Receivable item) {
        return Text.of("movement." + item.ref().kind().code(), item.number());
    }

    private static Text describe(Payment payment, Receivable settled) {
        if (payment.against().isPresent()) {
            return Text.of("movement.other-account", settled.number());
        }
        return Text.of(payment.amount().isNegative() ? "movement.refund" : "movement.payment", settled.number());
    }
}
