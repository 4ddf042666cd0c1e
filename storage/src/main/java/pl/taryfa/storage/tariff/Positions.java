package pl.taryfa.storage.tariff;

import pl.taryfa.common.charge.Position;

/** The positions of a storage invoice, in their order. The tariff names no PKWiU code. */
public final class Positions {
    public static final Position BUNDLES = position("storage-bundles", 10);
    public static final Position FLEXIBLE = position("storage-flexible", 20);
    public static final Position UNBUNDLED_VOLUME = position("storage-volume", 30);
    public static final Position UNBUNDLED_FLOW = position("storage-flow", 35);
    public static final Position INTRADAY = position("storage-intraday", 40);
    public static final Position EXTRA_SERVICE = position("extra-service", 50);
    public static final Position RESTRICTION_CREDIT = position("restriction-credit", 60);
    public static final Position PASSED_ON_CREDIT = position("passed-on-credit", 70);
    public static final Position SERVICE_CREDIT = position("service-credit", 80);

    private Positions() {}

    private static Position position(String code, int rank) {
        return new Position(code, rank, "");
    }
}
