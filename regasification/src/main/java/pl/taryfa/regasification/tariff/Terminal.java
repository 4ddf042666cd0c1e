package pl.taryfa.regasification.tariff;

import pl.taryfa.common.charge.Place;
import pl.taryfa.common.charge.Position;

/** The one place of this activity, and the positions of its invoice in their order. The tariff names no PKWiU code. */
public final class Terminal {
    public static final Place PLACE = Place.builtIn("terminal");

    public static final Position FIXED_FEE = position("regasification-fixed", 10);
    public static final Position VARIABLE_FEE = position("regasification-variable", 20);
    public static final Position EXTRA_CAPACITY = position("extra-capacity", 30);
    public static final Position EXTRA_STORAGE = position("extra-storage", 40);
    public static final Position TRUCK_LOADING = position("truck-loading", 50);
    public static final Position SMALL_SCALE_LOADING = position("small-scale-loading", 60);
    public static final Position LARGE_SCALE_LOADING = position("large-scale-loading", 70);
    public static final Position TRANSSHIPMENT = position("transshipment", 80);
    public static final Position BUNKERING = position("bunkering", 90);
    public static final Position EXTENDED_STORAGE = position("extended-storage", 100);
    public static final Position FUEL_SHORTAGE = position("fuel-shortage", 110);
    public static final Position FUEL_SURPLUS = position("fuel-surplus", 120);
    public static final Position RESTRICTION_CREDIT = position("restriction-credit", 130);
    public static final Position SERVICE_CREDIT = position("service-credit", 140);

    private Terminal() {}

    private static Position position(String code, int rank) {
        return new Position(code, rank, "");
    }
}
