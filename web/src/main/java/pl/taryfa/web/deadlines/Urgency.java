package pl.taryfa.web.deadlines;

import java.time.LocalDate;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.text.Coded;

/** The board's groups, which are also the stages at which a reminder is sent. */
enum Urgency implements Coded {
    OVERDUE,
    TODAY,
    SOON,
    LATER;

    private static final int DAYS_OF_WARNING = 3;

    static Urgency of(Deadline deadline, LocalDate today) {
        long left = deadline.daysLeft(today);
        if (left <= 0) {
            return left == 0 ? TODAY : OVERDUE;
        }
        return left <= DAYS_OF_WARNING ? SOON : LATER;
    }

    boolean isReachedBy(Deadline deadline, LocalDate today) {
        return of(deadline, today).compareTo(this) <= 0;
    }
}
