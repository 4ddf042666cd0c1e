package pl.taryfa.web.bank;

import java.time.LocalDate;
import java.util.Locale;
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

    /** Two formats give different references, and may word a title differently. */
    boolean isRepeatedBy(Booking other, boolean sameFormat) {
        if (!account.equals(other.account) || !date.equals(other.date) || !amount.equals(other.amount)) {
            return false;
        }
        boolean sameTitle = Spellings.folded(title).equals(Spellings.folded(other.title));
        if (contradict(partyAccount, other.partyAccount)) {
            return false;
        }
        if (sameFormat) {
            return sameTitle && !contradict(reference, other.reference);
        }
        return sameTitle || (!partyAccount.isEmpty() && !other.partyAccount.isEmpty());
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
