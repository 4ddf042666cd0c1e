package pl.taryfa.storage.tariff;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** The terms that can be ordered, the longest first. */
public enum Term implements Coded {
    LONG("długoterminowa"),
    MONTHLY("miesięczna"),
    WEEKLY("tygodniowa"),
    DAILY("dobowa");

    /** A weekly service is billed in blocks of this many days (6.2.2). */
    public static final int DAYS_OF_WEEK = 7;

    /** The days for which a weekly service can be ordered, each with a factor of its own. */
    public static final List<Integer> WEEKLY_LENGTHS = List.of(DAYS_OF_WEEK, 2 * DAYS_OF_WEEK, 3 * DAYS_OF_WEEK);

    private final String polish;

    Term(String polish) {
        this.polish = polish;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish);
    }

    /** True if it is billed by nominal days, and not by the month's real hours. */
    public boolean isByTheDay() {
        return this == WEEKLY || this == DAILY;
    }
}
