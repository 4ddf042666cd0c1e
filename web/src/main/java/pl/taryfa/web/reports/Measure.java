package pl.taryfa.web.reports;

import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Coded;

/** The report's columns. */
enum Measure implements Coded {
    RECEIVED,
    ANSWERED,
    UPHELD,
    REFUSED,
    MEAN_DAYS,
    LONGEST_DAYS,
    DEADLINES,
    MISSED,
    PAID;

    public Value of(Figures figures) {
        return switch (this) {
            case RECEIVED -> Value.of(figures.cases().size());
            case ANSWERED -> Value.of(figures.answered().size());
            case UPHELD -> Value.of(figures.upheld());
            case REFUSED -> Value.of(figures.refused());
            case MEAN_DAYS -> Value.ifAny(figures.meanDays(), Value::of);
            case LONGEST_DAYS -> Value.ifAny(figures.longestDays(), days -> Value.of((long) days));
            case DEADLINES -> Value.of(figures.deadlines().size());
            case MISSED -> Value.of(figures.missed());
            case PAID -> Value.of(figures.paid());
        };
    }
}
