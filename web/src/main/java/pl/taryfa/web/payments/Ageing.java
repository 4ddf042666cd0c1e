package pl.taryfa.web.payments;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.Deadlines;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Coded;

/** What is open on an account, by how long it has been overdue. */
record Ageing(CustomerAccount account, List<Receivable> open, LocalDate today) {
    enum Band implements Coded {
        NOT_DUE(0),
        TO_30(30),
        TO_60(60),
        TO_90(90),
        OLDER(Long.MAX_VALUE);

        private final long mostDays;

        Band(long mostDays) {
            this.mostDays = mostDays;
        }

        static Band of(long daysOverdue) {
            return Stream.of(values())
                    .filter(band -> daysOverdue <= band.mostDays)
                    .findFirst()
                    .orElseThrow();
        }
    }

    static Map<CustomerAccount, Ageing> of(List<Receivable> open, LocalDate today) {
        Map<CustomerAccount, Ageing> accounts = new LinkedHashMap<>();
        open.stream()
                .collect(groupingBy(Receivable::account, LinkedHashMap::new, toList()))
                .forEach((account, items) -> accounts.put(account, new Ageing(account, items, today)));
        return accounts;
    }

    public Money in(Band band) {
        return sum(item -> item.isOwedByCustomer() && Band.of(item.daysOverdueOn(today)) == band);
    }

    /** Overpayments and corrections in the customer's favour, as a negative amount. */
    public Money credit() {
        return sum(not(Receivable::isOwedByCustomer));
    }

    public Money balance() {
        return sum(item -> true);
    }

    /** A due date on a day off moves to the next working day (Civil Code, art. 115). */
    List<Receivable> overdue() {
        return open.stream()
                .filter(item -> item.inForce()
                        && item.isOwedByCustomer()
                        && today.isAfter(Deadlines.after(item.dueDate(), 0))
                        && item.ref().kind() != Receivable.Kind.TRANSFER)
                .toList();
    }

    /** False if what the customer has to its credit covers all that is overdue. */
    public boolean isInArrears() {
        return Money.sum(overdue(), Receivable::left).plus(credit()).isAbove(Money.ZERO);
    }

    private Money sum(Predicate<Receivable> counted) {
        return Money.sum(open.stream().filter(counted).toList(), Receivable::left);
    }
}
