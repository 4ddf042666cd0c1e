package pl.taryfa.common.facts;

import pl.taryfa.common.table.WrittenRow;

/** A fact and the cells that it was read from. A cancelled row is kept, but no rule sees its fact. */
public record FactRow<T>(String key, WrittenRow cells, T fact, boolean cancelled) {}
