package pl.taryfa.common.facts;

import pl.taryfa.common.table.LaidOut;

/** A stored row as one revision left it. */
public record Version(long revision, String key, LaidOut row) {}
