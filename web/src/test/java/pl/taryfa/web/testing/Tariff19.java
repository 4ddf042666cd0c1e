package pl.taryfa.web.testing;

import pl.taryfa.common.tariff.ActivityKind;

/** Corrected versions of tariff 19, as an admin would make them from its file. */
public final class Tariff19 {
    private Tariff19() {}

    public static String withExitRate(String rate, String name, String from, String to) {
        return ShippedTariff.renamed(ActivityKind.TRANSMISSION, name, from, to).replace("Ewy,0.3808", "Ewy," + rate);
    }
}
