package pl.taryfa.common.cases;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/**
 * The last day for one step of one contract's affairs.
 *
 * @param view the code of the activity's own page on which the step is taken; empty for a case
 * @param lapses true if missing it ends a right, and false if the step is then overdue
 */
public record Deadline(
        String contract,
        String reference,
        Text step,
        Side side,
        Citation citation,
        LocalDate due,
        Optional<LocalDate> met,
        String view,
        boolean lapses) {

    /** Whose step it is. */
    public enum Side implements Coded {
        OPERATOR,
        CUSTOMER
    }

    /** 0 on the last day, and negative after it. */
    public long daysLeft(LocalDate today) {
        return ChronoUnit.DAYS.between(today, due);
    }

    /** True while the step is still to be taken, and can be. */
    public boolean isOpenOn(LocalDate today) {
        return met.isEmpty() && !(lapses && today.isAfter(due));
    }

    /** The days left or overdue, or how it ended. */
    public Value standingOn(LocalDate today) {
        if (met.isPresent()) {
            return Value.step(met, due, today);
        }
        long left = daysLeft(today);
        if (left < 0) {
            return lapses
                    ? new Value.State(Text.of("deadline.lapsed"), Value.Tone.NEUTRAL)
                    : new Value.State(Text.of("deadline.overdue", -left), Value.Tone.OVERDUE);
        }
        return left == 0
                ? new Value.State(Text.of("deadline.today"), Value.Tone.WARNING)
                : new Value.State(Text.of("deadline.open", left), Value.Tone.OPEN);
    }

    /** The same with no dates, for a list. */
    public Value brieflyOn(LocalDate today) {
        return met.map(this::daysLeft)
                .<Value>map(left -> left < 0
                        ? new Value.State(Text.of("deadline.late", -left), Value.Tone.WARNING)
                        : new Value.State(Text.of("deadline.in-time"), Value.Tone.MET))
                .orElseGet(() -> standingOn(today));
    }

    public boolean isMissedBy(LocalDate today) {
        return met.orElse(today).isAfter(due);
    }

    /** From the day after the last to the day on which it was met, or with no end while it is not. */
    public Optional<GasPeriod> delay() {
        LocalDate last = met.orElse(GasPeriod.ALWAYS.to().date());
        return last.isAfter(due) ? Optional.of(GasPeriod.of(due.plusDays(1), last)) : Optional.empty();
    }
}
