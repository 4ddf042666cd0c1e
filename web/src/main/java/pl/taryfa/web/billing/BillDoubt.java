package pl.taryfa.web.billing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Doubt;
import pl.taryfa.common.charge.LineDecision;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.invoices.Document;

/**
 * A {@link Doubt} as a bill stores it, in JSON.
 *
 * @param from when the event behind its line began
 * @param holdsDraft true if it is open and a draft would bill its line
 * @param outcome and {@code explanation} are those of the decision that stands; {@code null} and empty while it is open
 */
record BillDoubt(
        UUID id,
        String charge,
        String place,
        String from,
        BigDecimal amount,
        Text reason,
        boolean holdsDraft,
        LineDecision.@Nullable Outcome outcome,
        String explanation) {

    static BillDoubt of(Doubt doubt, String contract, List<Document> drafts) {
        Subject subject = doubt.subject();
        boolean drafted = drafts.stream()
                .flatMap(draft -> draft.changes().stream())
                .flatMap(change -> change.after().stream())
                .anyMatch(doubt::isAbout);
        return new BillDoubt(
                subject.idIn(contract),
                subject.type().code(),
                subject.place().code(),
                subject.reference(),
                doubt.amount().zloty(),
                doubt.reason(),
                doubt.isOpen() && drafted,
                doubt.standingDecision().map(LineDecision::outcome).orElse(null),
                doubt.standingDecision().map(LineDecision::reason).orElse(""));
    }

    public Money net() {
        return new Money(amount);
    }

    public Text label() {
        return Text.of("charge." + charge);
    }

    /** The decision is for the amount that the clerk saw. */
    LineDecision decided(String contract, GasMonth month, LineDecision.Outcome decision, String why) {
        return new LineDecision(
                contract,
                month,
                charge,
                place,
                Format.TIME.parser().apply(from),
                decision,
                why,
                Optional.of(net().absolute()));
    }
}
