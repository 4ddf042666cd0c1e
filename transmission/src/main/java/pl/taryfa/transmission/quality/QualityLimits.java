package pl.taryfa.transmission.quality;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Coded;

/** The limits and factors of 5.3 in one version of the tariff. */
public record QualityLimits(TariffVersion version) {

    /** The credits that have a factor of their own. */
    enum Factor implements Coded {
        CALORIFIC,
        IMPURITY,
        DEW_POINT
    }

    private enum Season implements Coded {
        SUMMER,
        WINTER
    }

    private static final Parameter CALORIFIC_MINIMUM =
            Parameter.table("calorific-minimum", Unit.KWH_PER_M3, Area.values()).aboveZero();
    private static final Parameter CALORIFIC_FLOOR = Parameter.table("calorific-floor", Unit.KWH_PER_M3, Area.values());
    private static final Parameter CONSENT_SHARE = Parameter.figure("calorific-consent-share", Unit.PERCENT);
    private static final Parameter DEW_POINT_LIMIT =
            Parameter.table("dew-point-limit", Unit.KELVIN, Season.values()).aboveZero();
    private static final Parameter FIRST_MONTH = Parameter.month("dew-point-first-month", Season.values());
    private static final Parameter FACTOR = Parameter.table("quality-factor", Unit.NONE, Factor.values());

    public static final List<Parameter> PARAMETERS = Stream.concat(
                    Stream.of(CALORIFIC_MINIMUM, CALORIFIC_FLOOR, CONSENT_SHARE, DEW_POINT_LIMIT, FIRST_MONTH, FACTOR),
                    Stream.of(Impurity.values()).map(Impurity::limit))
            .toList();

    Calculation calorificMinimum(Area area) {
        return version.figure(Symbol.of("H_SNmin", "symbol.calorific-minimum"), CALORIFIC_MINIMUM, area);
    }

    /** Below this the credit is doubled, and consent does not lessen it (5.3.3). */
    Calculation calorificFloor(Area area) {
        return version.figure(Symbol.of("H_SNmingr", "parameter.calorific-floor"), CALORIFIC_FLOOR, area);
    }

    Calculation consentShare() {
        return version.figure(Symbol.of("w", "parameter.calorific-consent-share"), CONSENT_SHARE);
    }

    Calculation limit(Impurity impurity) {
        return version.figure(Symbol.of("X_SJNmax", "symbol.impurity-limit"), impurity.limit());
    }

    Calculation dewPointLimit(GasDay day) {
        int month = day.date().getMonthValue();
        boolean summer =
                month >= version.count(FIRST_MONTH, Season.SUMMER) && month < version.count(FIRST_MONTH, Season.WINTER);
        return version.figure(
                Symbol.of("X_STNmax", "symbol.dew-point-limit"),
                DEW_POINT_LIMIT,
                summer ? Season.SUMMER : Season.WINTER);
    }

    Calculation factor(Factor credit) {
        return version.figure(Symbol.of("k", "parameter.quality-factor"), FACTOR, credit);
    }
}
