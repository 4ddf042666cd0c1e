package pl.taryfa.transmission.tariff;

import java.time.Month;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffKey;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Coded;
import pl.taryfa.transmission.bookings.Product;

/** Seasonal factors, which a tariff may set for any short-term product: by quarter for the quarterly one, else by month. */
public final class Seasons {
    public static final List<Parameter> PARAMETERS =
            Product.shortTerm().stream().map(Seasons::tableOf).toList();
    public static final int PLACES = 2;

    private static final int MONTHS_IN_QUARTER = 3;

    private Seasons() {}

    public static Parameter factorsOf(Product product) {
        return PARAMETERS.get(Product.shortTerm().indexOf(product));
    }

    private static Parameter tableOf(Product product) {
        Coded[] seasons = Stream.of(Month.values())
                .map(month -> seasonOf(product, month))
                .distinct()
                .toArray(Coded[]::new);
        return Parameter.table("seasonal-factor-" + product.code(), Unit.NONE, seasons)
                .aboveZero()
                .asOptional();
    }

    public static TariffKey seasonOf(Product product, Month month) {
        return product == Product.QUARTERLY
                ? new TariffKey("q" + (month.firstMonthOfQuarter().getValue() / MONTHS_IN_QUARTER + 1))
                : TariffKey.of(month);
    }

    /** The correction coefficient {@code M_n × W_s} to two places, or the multiplier alone if there are no factors. */
    static Calculation corrected(Calculation multiplier, Product product, GasMonth month, TariffVersion version) {
        Parameter factors = factorsOf(product);
        if (!version.sets(factors)) {
            return multiplier;
        }
        Calculation factor = version.figure(
                Symbol.of("W_s", "symbol.seasonal-factor"),
                factors,
                seasonOf(product, month.yearMonth().getMonth()));
        return multiplier
                .times(factor)
                .roundedTo(PLACES)
                .as(Symbol.of("W_k", "symbol.correction-coefficient"), Unit.NONE);
    }
}
