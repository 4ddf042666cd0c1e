package pl.taryfa.transmission.ratesetting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.tariff.Objection;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.tariff.Seasons;
import pl.taryfa.transmission.tariff.TransmissionTariff;

/** The bounds of a multiplier, which hold for its yearly mean with seasonal factors too (article 13). */
public final class Bounds {
    private static final BigDecimal MOST_FOR_MONTHS = new BigDecimal("1.5");
    private static final BigDecimal MOST_FOR_DAYS = BigDecimal.valueOf(3);
    /** Enough to show that a mean is past a bound. */
    private static final int PLACES_OF_MEAN = 4;

    private Bounds() {}

    /** The reason for a daily or within-day multiplier outside its bounds is its note. */
    public static List<Objection> objectionsTo(TariffVersion version) {
        List<Objection> objections = new ArrayList<>();
        for (Product product : Product.shortTerm()) {
            Parameter seasons = Seasons.factorsOf(product);
            List<BigDecimal> factors = version.figures(seasons);
            boolean complete = factors.size() == seasons.keys().size();
            if (!complete && !factors.isEmpty()) {
                objections.add(new Objection(
                        seasons.name(),
                        firstSet(seasons, version),
                        Text.of(
                                "bounds.some-seasons",
                                factors.size(),
                                seasons.keys().size())));
            }
            objectionTo(TransmissionTariff.MULTIPLIER, product, complete ? factors : List.of(), version)
                    .ifPresent(objections::add);
            objectionTo(TransmissionTariff.TRANSIT_MULTIPLIER, product, List.of(), version)
                    .ifPresent(objections::add);
        }
        return objections;
    }

    /** What is wrong with a multiplier and its factors, of which there may be none. */
    static Optional<Text> breach(Product product, BigDecimal multiplier, List<BigDecimal> factors, boolean reasoned) {
        return breach(product, multiplier, reasoned, "bounds.multiplier")
                .or(() -> factors.isEmpty()
                        ? Optional.empty()
                        : breach(
                                product,
                                SeasonalFactors.mean(multiplier, factors, PLACES_OF_MEAN),
                                reasoned,
                                "bounds.mean"));
    }

    private static Optional<Text> breach(Product product, BigDecimal figure, boolean reasoned, String key) {
        boolean hard = !product.lastsOneDayAtMost();
        BigDecimal most = hard ? MOST_FOR_MONTHS : MOST_FOR_DAYS;
        boolean within = figure.compareTo(BigDecimal.ONE) >= 0 && figure.compareTo(most) <= 0;
        if (within || (!hard && reasoned && figure.signum() > 0)) {
            return Optional.empty();
        }
        return Optional.of(Text.of(
                hard ? key : key + "-unreasoned", figure.stripTrailingZeros().toPlainString(), most));
    }

    private static Optional<Objection> objectionTo(
            Parameter multipliers, Product product, List<BigDecimal> factors, TariffVersion version) {
        return version.find(multipliers, product.code())
                .flatMap(entry -> breach(
                        product,
                        entry.number().orElseThrow(),
                        factors,
                        !entry.note().isEmpty()))
                .map(cause -> new Objection(multipliers.name(), product.code(), cause));
    }

    private static String firstSet(Parameter seasons, TariffVersion version) {
        return seasons.keys().stream()
                .filter(key -> version.find(seasons, key).isPresent())
                .findFirst()
                .orElseThrow();
    }
}
