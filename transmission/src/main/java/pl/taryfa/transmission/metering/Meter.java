package pl.taryfa.transmission.metering;

import pl.taryfa.transmission.points.PointFact;

/** One contract's share of one point. */
public record Meter(String contract, String point) {

    public static Meter of(PointFact fact) {
        return new Meter(fact.contract(), fact.point());
    }
}
