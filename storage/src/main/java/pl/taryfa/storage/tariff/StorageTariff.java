package pl.taryfa.storage.tariff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffKey;
import pl.taryfa.common.tariff.TariffVersion;

/** One version of the tariff, with the values that several rules share. A rule declares those that it alone needs. */
public record StorageTariff(TariffVersion version) {
    private static final Parameter VOLUME_STEP =
            Parameter.figure("volume-step", Unit.MWH).aboveZero();
    private static final Parameter CLAUSES = Parameter.clauses(Clause.values());

    private static final Map<Component, Parameter> RATES = each(List.of(Component.values()), StorageTariff::rates);
    private static final Map<Component, Parameter> FACTORS = each(List.of(Component.values()), StorageTariff::factors);
    private static final Map<Component, Parameter> BUNDLE_SIZES =
            each(Component.DIRECTIONS, StorageTariff::bundleSizes);

    public static final List<Parameter> PARAMETERS = Stream.of(
                    RATES.values(), FACTORS.values(), BUNDLE_SIZES.values(), List.of(VOLUME_STEP, CLAUSES))
            .flatMap(Collection::stream)
            .toList();

    /** From the table in 5.2. */
    public Calculation rate(Component component, TariffGroup group) {
        return version.figure(
                Symbol.of("S_" + component.subscript(), "symbol.storage-rate." + component.code(), group.code()),
                requireNonNull(RATES.get(component)),
                group);
    }

    /** The month's correction factor (6.1.2). */
    public Calculation factor(Component component, GasMonth month) {
        Parameter factors = requireNonNull(FACTORS.get(component));
        Symbol symbol = Symbol.of("W_" + component.subscript(), "parameter." + factors.name());
        return version.figure(symbol, factors, TariffKey.of(month.yearMonth().getMonth()));
    }

    /** The volume of one bundle, and the step in which any volume is sold (3.3). */
    public BigDecimal volumeStep() {
        return version.number(VOLUME_STEP);
    }

    /** How much volume, injection or withdrawal one bundle of a group has. */
    public BigDecimal inOneBundle(Component capacity, TariffGroup group) {
        return capacity == Component.VOLUME
                ? volumeStep()
                : version.number(requireNonNull(BUNDLE_SIZES.get(capacity)), group);
    }

    public Citation cite(List<Clause> clauses) {
        return version.cite(CLAUSES, clauses);
    }

    private static Map<Component, Parameter> each(List<Component> components, Function<Component, Parameter> table) {
        Map<Component, Parameter> tables = new LinkedHashMap<>();
        components.forEach(component -> tables.put(component, table.apply(component)));
        return tables;
    }

    private static Parameter rates(Component component) {
        TariffGroup[] groups = component == Component.BUNDLE
                ? TariffGroup.of(Form.BUNDLE)
                : TariffGroup.of(Form.FLEXIBLE, Form.UNBUNDLED);
        return Parameter.table(component.code() + "-rate", component.rateUnit(), groups);
    }

    private static Parameter factors(Component component) {
        return Parameter.table(component.code() + "-factor", Unit.NONE, TariffKey.months());
    }

    private static Parameter bundleSizes(Component direction) {
        return Parameter.table("bundle-" + direction.code(), Unit.MWH_PER_HOUR, TariffGroup.of(Form.BUNDLE));
    }
}
