package pl.taryfa.web.payments;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.OffsetEvent;
import pl.taryfa.web.pages.NotFound;

/**
 * Something on a customer's account: a tax document, an interest note or a bank transfer. What the customer owes is
 * positive, so money that it has sent is negative.
 *
 * @param number for a transfer, its title
 * @param inForce false for a document that KSeF has rejected, annulled since or not
 */
public record Receivable(
        Ref ref,
        String number,
        CustomerAccount account,
        String sellerNip,
        LocalDate date,
        LocalDate dueDate,
        Money amount,
        Money left,
        Optional<String> ksefNumber,
        boolean inForce) {
    public enum Kind implements Coded {
        DOCUMENT,
        NOTE,
        TRANSFER
    }

    /** As a form names it: {@code document-12}. */
    public record Ref(Kind kind, long id) {
        private static final Pattern WRITTEN = Pattern.compile("(document|note|transfer)-(\\d{1,18})");

        /** Throws {@link NotFound} for anything else. */
        public static Ref parse(String written) {
            Matcher parts = WRITTEN.matcher(written);
            NotFound.unless(parts.matches());
            return new Ref(Kind.valueOf(parts.group(1).toUpperCase(Locale.ROOT)), Long.parseLong(parts.group(2)));
        }

        @Override
        public String toString() {
            return kind.code() + "-" + id;
        }
    }

    OffsetEvent.Side asSide() {
        return new OffsetEvent.Side(number, ref.kind() == Kind.TRANSFER);
    }

    public boolean isOwedByCustomer() {
        return left.isAbove(Money.ZERO);
    }

    /** True if one is owed by the customer and the other to it, and both are between the same two parties. */
    public boolean canBeSetAgainst(Receivable other) {
        return left.zloty().signum() * other.left.zloty().signum() < 0
                && account.customer().equals(other.account.customer())
                && (account.activity() == other.account.activity() || sellerNip.equals(other.sellerNip));
    }

    /** The most that an offset between the two can settle. */
    public Money sharedWith(Receivable other) {
        return left.absolute().isAbove(other.left.absolute()) ? other.left.absolute() : left.absolute();
    }

    public long daysOverdueOn(LocalDate today) {
        return isOwedByCustomer() ? Math.max(0, ChronoUnit.DAYS.between(dueDate, today)) : 0;
    }

    public Value standingOn(LocalDate today) {
        if (left.isZero()) {
            return new Value.State(Text.of("accounts.settled"), Value.Tone.MET);
        }
        return isOwedByCustomer()
                ? Value.step(Optional.empty(), dueDate, today)
                : new Value.State(Text.of("accounts.in-credit"), Value.Tone.OPEN);
    }

    public Text label() {
        return ref.kind() == Kind.TRANSFER
                ? Text.of("accounts.transfer", date, number)
                : Text.of("choice.code", number);
    }

    /** Empty for a transfer in the portal, which has no page there. */
    public String page(SignedIn user) {
        String area = user.role().area();
        return switch (ref.kind()) {
            case DOCUMENT -> "%s/invoices/%d/payments".formatted(area, ref.id());
            case NOTE -> "%s/payments/interest/%d".formatted(area, ref.id());
            case TRANSFER -> user.isStaff() ? "/office/payments/bank/" + ref.id() : "";
        };
    }
}
