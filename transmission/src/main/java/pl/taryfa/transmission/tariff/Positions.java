package pl.taryfa.transmission.tariff;

import pl.taryfa.common.charge.Position;
import pl.taryfa.transmission.points.Point;

/** The positions of a transmission invoice, in their order. */
public final class Positions {

    /** Transport of gas by pipeline. */
    private static final String PKWIU = "49.50.12";

    public static final Position ENTRY = new Position("entry-capacity", 10, PKWIU);
    public static final Position EXIT = new Position("exit-capacity", 20, PKWIU);
    public static final Position PRESSURE_REDUCTION = new Position("pressure-reduction", 30, PKWIU);
    public static final Position AUCTION_PREMIUM = new Position("auction-premium", 40, PKWIU);
    public static final Position OVERRUN = new Position("overrun", 50, PKWIU);

    private Positions() {}

    public static Position capacityAt(Point point) {
        return point.group().isEntry() ? ENTRY : EXIT;
    }
}
