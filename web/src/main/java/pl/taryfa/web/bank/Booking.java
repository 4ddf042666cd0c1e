package pl.taryfa.web.bank;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Spellings;

/**
 * One entry of a bank statement. Money in is positive, and a text that the bank does not give is empty.
 *
 * @param account the operator's own
 * @param reversal true if the bank takes an earlier entry back with it
 */
record Booking(
        String account,
        LocalDate date,
        Money amount,
        String party,
        String partyAccount,
        String title,
        String reference,
        boolean reversal) {
    /** The surest first. */
    enum Likeness {
        TITLE,
        PART_OF_TITLE,
        PAYER
    }

    Booking {
        account = iban(account);
        party = tidy(party);
        partyAccount = iban(partyAccount);
        title = tidy(title);
        reference = tidy(reference);
    }

    Booking on(String ownAccount) {
        return new Booking(ownAccount, date, amount, party, partyAccount, title, reference, reversal);
    }

    /**
     * What shows another entry of the same seller, day and amount to be this one; empty if it is not. Two formats give
     * different references and may word a title differently, and a table may not name its account.
     */
    Optional<Likeness> likenessTo(Booking other, boolean sameFormat) {
        if (contradict(partyAccount, other.partyAccount)
                || (sameFormat && (!account.equals(other.account) || contradict(reference, other.reference)))) {
            return Optional.empty();
        }
        String words = Spellings.folded(title);
        String otherWords = Spellings.folded(other.title);
        if (words.equals(otherWords)) {
            return Optional.of(Likeness.TITLE);
        }
        if (sameFormat) {
            return Optional.empty();
        }
        if (!words.isEmpty() && !otherWords.isEmpty() && oneHoldsTheOther(words, otherWords)) {
            return Optional.of(Likeness.PART_OF_TITLE);
        }
        boolean sameNumbers = oneHoldsTheOther(words.replaceAll("\\D", ""), otherWords.replaceAll("\\D", ""));
        return Optional.of(Likeness.PAYER)
                .filter(payer -> sameNumbers && !partyAccount.isEmpty() && !other.partyAccount.isEmpty());
    }

    private static boolean oneHoldsTheOther(String one, String other) {
        return one.contains(other) || other.contains(one);
    }

    private static boolean contradict(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }

    /** A Polish account is often written without its country, and a masked one as zeros. */
    private static String iban(String written) {
        String bare = written.replaceAll("[^A-Za-z0-9]", "").toUpperCase(Locale.ROOT);
        if (bare.matches("0*")) {
            return "";
        }
        return bare.matches("\\d{26}") ? "PL" + bare : bare;
    }

    private static String tidy(String text) {
        return Cells.tidy(text.replaceAll("\\p{Cc}", " "));
    }
}
