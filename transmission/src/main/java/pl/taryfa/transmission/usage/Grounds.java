package pl.taryfa.transmission.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.metering.Estimate;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.waivers.Waiver;

/** The clauses and notes that say why a line applies, gathered as a rule goes along. */
public final class Grounds {

    private final List<Clause> clauses = new ArrayList<>();
    private final List<Text> notes = new ArrayList<>();

    public Grounds cite(Clause... more) {
        return cite(List.of(more));
    }

    public Grounds cite(List<Clause> more) {
        clauses.addAll(more);
        return this;
    }

    public Grounds note(String key, Object... args) {
        return note(List.of(Text.of(key, args)));
    }

    public Grounds note(List<Text> more) {
        notes.addAll(more);
        return this;
    }

    /** Says so if any of the hours that a line rests on were estimated (3.8). */
    public Grounds estimates(PointUse use, IntStream hours) {
        for (Estimate estimate : use.flow().estimatesIn(hours)) {
            cite(
                    estimate.method() == Estimate.Method.COMPARABLE
                            ? Clause.ESTIMATE_COMPARABLE
                            : Clause.ESTIMATE_CAPACITY);
            note(estimate.description());
        }
        return this;
    }

    /** Says so if the point had waivers or consents (4.1.19, 4.1.22). */
    public Grounds waivers(PointUse use) {
        for (Waiver waiver : use.waivers()) {
            cite(waiver.ground().isConsent() ? Clause.OVERRUN_CONSENTED : Clause.OVERRUN_WAIVED);
            note(waiver.description());
        }
        return this;
    }

    public List<Clause> clauses() {
        return List.copyOf(clauses);
    }

    public List<Text> notes() {
        return List.copyOf(notes);
    }
}
