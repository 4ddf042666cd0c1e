package pl.taryfa.web.audit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;

/** The words for a set-off. A transfer's title is often an invoice's number, so a transfer is called one. */
public final class OffsetEvent {
    private static final String OF_DOCUMENTS = "audit.offset";

    /** Some stored events hold each side as the printed form of a {@link Text}. */
    private static final Pattern PRINTED =
            Pattern.compile("Text\\[key=(payments\\.the-transfer|choice\\.code), args=\\[(.*)]]", Pattern.DOTALL);

    /** A document by its number, or a transfer by its title. */
    public record Side(String name, boolean transfer) {}

    private OffsetEvent() {}

    public static Text of(Money amount, Side one, Side other) {
        if (other.transfer() && !one.transfer()) {
            return of(amount, other, one);
        }
        String withTransfer = other.transfer() ? "audit.offset-transfers" : "audit.offset-transfer";
        return Text.of(one.transfer() ? withTransfer : OF_DOCUMENTS, amount, one.name(), other.name());
    }

    /** Any stored event, as it should read. */
    static Text readable(Text stored) {
        if (!stored.key().equals(OF_DOCUMENTS)) {
            return stored;
        }
        List<String> args = stored.args();
        return of(Money.of(args.get(0)), sideIn(args.get(1)), sideIn(args.get(2)));
    }

    private static Side sideIn(String stored) {
        Matcher printed = PRINTED.matcher(stored);
        return printed.matches()
                ? new Side(printed.group(2), printed.group(1).endsWith("transfer"))
                : new Side(stored, false);
    }
}
