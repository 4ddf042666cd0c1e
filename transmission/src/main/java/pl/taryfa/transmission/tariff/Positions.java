package pl.taryfa.transmission.tariff;

import pl.taryfa.common.charge.Position;
import pl.taryfa.transmission.points.Point;

/** The positions of a transmission invoice, in their order. */
public final class Positions {

    /** Transport of gas by pipeline. */
    private static final String PKWIU = "49.50.12";

    /** For what is not transport. An invoice need not give a code, and the tariff names none. */
    private static final String NO_CODE = "";

    public static final Position ENTRY = new Position("entry-capacity", 10, PKWIU);
    public static final Position EXIT = new Position("exit-capacity", 20, PKWIU);
    public static final Position PRESSURE_REDUCTION = new Position("pressure-reduction", 30, PKWIU);
    public static final Position AUCTION_PREMIUM = new Position("auction-premium", 40, PKWIU);
    public static final Position OVERRUN = new Position("overrun", 50, PKWIU);
    public static final Position BREACH = new Position("breach", 60, PKWIU);
    public static final Position RESTRICTION_CREDIT = new Position("restriction-credit", 70, PKWIU);
    public static final Position QUALITY_CREDIT = new Position("quality-credit", 80, PKWIU);
    public static final Position SERVICE_CREDIT = new Position("service-credit", 90, PKWIU);
    public static final Position GREEN_REBATE = new Position("green-rebate", 100, PKWIU);
    public static final Position GAS_SOLD = new Position("gas-sold", 110, NO_CODE);
    public static final Position GAS_BOUGHT = new Position("gas-bought", 120, NO_CODE);
    public static final Position NEUTRALITY = new Position("neutrality", 130, NO_CODE);
    public static final Position MISS = new Position("miss", 140, NO_CODE);
    public static final Position ALLOCATION_MISMATCH = new Position("allocation-mismatch", 150, NO_CODE);
    public static final Position CAPACITY_FORECAST = new Position("capacity-forecast", 160, NO_CODE);
    public static final Position ENTRY_QUALITY = new Position("entry-quality", 170, NO_CODE);
    public static final Position COMPRESSION = new Position("compression", 180, NO_CODE);
    public static final Position ILLEGAL_OFFTAKE = new Position("illegal-offtake", 190, NO_CODE);
    public static final Position METER_REPAIR = new Position("meter-repair", 195, NO_CODE);
    public static final Position CONNECTION = new Position("connection", 200, NO_CODE);
    public static final Position EXTRA_SERVICE = new Position("extra-service", 210, NO_CODE);

    private Positions() {}

    public static Position capacityAt(Point point) {
        return point.group().isEntry() ? ENTRY : EXIT;
    }
}
