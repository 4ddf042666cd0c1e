package pl.taryfa.common.charge;

import java.util.List;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/**
 * A credit that a month might have had, and why it has not.
 *
 * @param lines what it would be, where that can be worked out
 * @param view the code of the activity's own page on which it is claimed and decided; empty if it has none
 */
public record Withheld(Subject subject, Standing standing, Text reason, List<Charge> lines, String view) {

    public enum Standing implements Coded {
        TO_CLAIM,
        CLAIMED,
        REFUSED,
        LAPSED
    }

    public static Withheld refused(Subject subject, Text reason) {
        return new Withheld(subject, Standing.REFUSED, reason, List.of(), "");
    }

    public boolean isClaimedByCase() {
        return standing == Standing.TO_CLAIM && view.isEmpty();
    }

    /** How a claim names a credit. That is the same in each of its months. */
    public static String groundOf(Subject subject) {
        return subject.place().code() + " " + subject.reference();
    }
}
