package pl.taryfa.transmission.metering;

/** One contract's share of one point. */
public record Meter(String contract, String point) {}
