package pl.taryfa.web.closing;

import static java.util.function.Predicate.not;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.billing.RunReview;

/** The day of the next month by which a stage's documents are due, and how far the stage has got. */
record StageDeadline(Stage stage, LocalDate date, long daysLeft, Optional<RunReview.Progress> progress) {

    private static final int BASIC_INVOICE_BY = 4;
    private static final int SECOND_STAGE_BY = 28;

    enum State implements Coded {
        MET,
        OPEN,
        OVERDUE
    }

    static List<StageDeadline> of(GasMonth month, Optional<RunReview> latest, LocalDate today) {
        Optional<RunReview> ended = latest.filter(not(RunReview::isRunning));
        return List.of(
                of(
                        Stage.BASIC,
                        month.lastDate().plusDays(BASIC_INVOICE_BY),
                        today,
                        ended.map(RunReview::basicInvoices)),
                of(Stage.SECOND, month.lastDate().plusDays(SECOND_STAGE_BY), today, ended.map(RunReview::settlements)));
    }

    public State state() {
        if (progress.filter(got -> got.done() == got.of()).isPresent()) {
            return State.MET;
        }
        return daysLeft < 0 ? State.OVERDUE : State.OPEN;
    }

    public Text standing() {
        return Text.of("deadline." + state().code(), Math.abs(daysLeft));
    }

    private static StageDeadline of(
            Stage stage, LocalDate date, LocalDate today, Optional<RunReview.Progress> progress) {
        return new StageDeadline(stage, date, ChronoUnit.DAYS.between(today, date), progress);
    }
}
