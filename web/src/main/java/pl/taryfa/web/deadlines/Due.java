package pl.taryfa.web.deadlines;

import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.pages.Wording;

/**
 * A deadline, and where its step is taken.
 *
 * @param topic what it is about, in a reader's words
 * @param page its path after the area
 */
public record Due(
        Deadline deadline,
        ActivityKind activity,
        String customer,
        Optional<String> owner,
        Function<Wording, String> topic,
        String page) {
    public String describe(Wording say) {
        return topic.apply(say);
    }

    public boolean isOperators() {
        return deadline.side() == Deadline.Side.OPERATOR;
    }

    /** One that an inspection has moved is another, with reminders of its own. */
    String key() {
        return String.join(
                " ",
                page,
                deadline.step().key(),
                deadline.reference(),
                deadline.due().toString());
    }
}
