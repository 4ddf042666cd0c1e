package pl.taryfa.common.charge;

/** The tariff version and clause that a line rests on. */
public record Citation(String tariff, String clause) {}
