package pl.taryfa.common.facts;

import java.util.Set;
import java.util.function.LongConsumer;

/**
 * What saving one file's facts would do, and the means to do it in the transaction that worked it out.
 *
 * @param reach the days whose billing it touches
 * @param ofRows the days under which its rows are listed, which are mostly the same
 */
public record Change(Tally tally, Set<Reach> reach, LongConsumer saveAsRevision, Set<Reach> ofRows) {

    public Change(Tally tally, Set<Reach> reach, LongConsumer saveAsRevision) {
        this(tally, reach, saveAsRevision, reach);
    }

    public Change reaching(Set<Reach> billed) {
        return new Change(tally, billed, saveAsRevision, ofRows);
    }
}
