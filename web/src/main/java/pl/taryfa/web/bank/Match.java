package pl.taryfa.web.bank;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Spellings;
import pl.taryfa.common.text.Coded;
import pl.taryfa.web.payments.Receivable;

/** The receivables that a transfer settles, when there is no doubt of it. They are all one customer's. */
record Match(Clue clue, List<Receivable> items) {
    enum Clue implements Coded {
        KSEF_NUMBER,
        DOCUMENT_NUMBER,
        ACCOUNT_AND_AMOUNT
    }

    /**
     * Goes by the numbers in the title and, if it has none, by the payer's account with the amount.
     *
     * @param mentioned documents and notes whose numbers may be in the title
     * @param payers the customers that are known to use the other side's bank account
     * @param open what those customers have open
     */
    static Optional<Match> of(Booking booking, List<Receivable> mentioned, Set<String> payers, List<Receivable> open) {
        List<Receivable> named = mentioned.stream()
                .filter(item -> isNamedByKsef(item, booking) || isNamed(item.number(), booking))
                .toList();
        if (booking.reversal()) {
            return Optional.empty();
        }
        return named.isEmpty() ? byAmount(booking, payers, open) : byTitle(booking, named, payers);
    }

    /** One document may be paid in part, and any number overpaid. How too little is shared among several is for a clerk to say. */
    private static Optional<Match> byTitle(Booking booking, List<Receivable> named, Set<String> payers) {
        Set<String> customers =
                named.stream().map(item -> item.account().customer()).collect(toSet());
        List<Receivable> open =
                named.stream().filter(item -> !item.left().isZero()).toList();
        Money due = Money.sum(open, Receivable::left);
        boolean oneCustomer = customers.size() == 1 && (payers.isEmpty() || payers.containsAll(customers));
        boolean rightWay = due.zloty().signum() == booking.amount().zloty().signum();
        boolean enough =
                open.size() == 1 || !due.absolute().isAbove(booking.amount().absolute());
        Clue clue =
                named.stream().anyMatch(item -> isNamedByKsef(item, booking)) ? Clue.KSEF_NUMBER : Clue.DOCUMENT_NUMBER;
        return oneCustomer && rightWay && enough ? Optional.of(new Match(clue, open)) : Optional.empty();
    }

    /** The amount must be that of exactly one open item, or of them all. */
    private static Optional<Match> byAmount(Booking booking, Set<String> payers, List<Receivable> open) {
        if (payers.size() != 1) {
            return Optional.empty();
        }
        List<Receivable> equal = open.stream()
                .filter(item -> item.left().equals(booking.amount()))
                .toList();
        List<Receivable> items = equal.size() == 1 ? equal : open;
        return Money.sum(items, Receivable::left).equals(booking.amount())
                ? Optional.of(new Match(Clue.ACCOUNT_AND_AMOUNT, items))
                : Optional.empty();
    }

    private static boolean isNamedByKsef(Receivable item, Booking booking) {
        return item.ksefNumber().filter(number -> isNamed(number, booking)).isPresent();
    }

    /** Whatever stands between its letters and digits, so long as no further digit runs on from it. */
    private static boolean isNamed(String number, Booking booking) {
        String spread =
                Spellings.folded(number).chars().mapToObj(Character::toString).collect(joining("\\P{Alnum}*"));
        return Pattern.compile(spread + "(?!\\d)", Pattern.CASE_INSENSITIVE)
                .matcher(booking.title())
                .find();
    }
}
