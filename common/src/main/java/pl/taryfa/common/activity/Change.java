package pl.taryfa.common.activity;

import java.util.function.LongConsumer;

/** What saving one file's facts would do, and the means to do it in the transaction that worked it out. */
public record Change(Tally tally, LongConsumer saveAsRevision) {}
