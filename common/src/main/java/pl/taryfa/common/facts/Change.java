package pl.taryfa.common.facts;

import java.util.Set;
import java.util.function.LongConsumer;

/** What saving one file's facts would do, and the means to do it in the transaction that worked it out. */
public record Change(Tally tally, Set<Reach> reach, LongConsumer saveAsRevision) {}
