package pl.taryfa.common.charge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;

/**
 * An amount that the data suggests is not due, which only a person can know. It is priced as usual until a clerk
 * excludes it, and no document takes it until a clerk has decided.
 *
 * @param subject the line, with the start of its event as its reference
 * @param amount what excluding takes off the bill, which may be only a part of the line. A credit is negative.
 * @param reason what the data shows
 * @param decision the last one, which may have lapsed
 */
public record Doubt(Subject subject, Money amount, Text reason, Optional<LineDecision> decision) {

    /** The doubt with its decision, if one of its contract's for that month is about it. */
    public static Doubt of(Subject subject, Money amount, Text reason, List<LineDecision> decisions) {
        return new Doubt(
                subject,
                amount,
                reason,
                decisions.stream().filter(decision -> decision.isAbout(subject)).findFirst());
    }

    /** True for a line that has all or some of its amount. A line with no reference is for its place as a whole. */
    public boolean isAbout(Charge line) {
        Subject other = line.subject();
        return other.type().equals(subject.type())
                && other.place().code().equals(subject.place().code())
                && other.period().overlaps(subject.period())
                && (other.reference().isEmpty() || other.reference().equals(subject.reference()));
    }

    /** Empty if there is none, or it was made for another amount. */
    public Optional<LineDecision> standingDecision() {
        return decision.filter(made -> made.standsFor(amount));
    }

    public boolean isOpen() {
        return standingDecision().isEmpty();
    }

    public boolean isExcluded() {
        return standingDecision()
                .filter(made -> made.outcome() == LineDecision.Outcome.EXCLUDED)
                .isPresent();
    }

    /** The sentence that tells the customer why an excluded amount is not on the bill. */
    public Text exclusion() {
        return Text.of(
                "note.excluded",
                amount.absolute(),
                subject.period(),
                decision.orElseThrow().reason());
    }

    /** The doubt itself and, while it is open, its reason as a warning. */
    public ContractCharges asCharges() {
        List<Text> warnings = new ArrayList<>();
        if (isOpen()) {
            warnings.add(reason);
            decision.ifPresent(lapsed -> warnings.add(Text.of(
                    "doubt.decision-lapsed",
                    lapsed.place(),
                    lapsed.from(),
                    lapsed.amount().orElseThrow(),
                    amount.absolute())));
        }
        return new ContractCharges(List.of(), warnings, List.of(), Optional.empty(), List.of(), List.of(this));
    }
}
