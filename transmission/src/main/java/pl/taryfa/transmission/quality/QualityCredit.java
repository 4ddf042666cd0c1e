package pl.taryfa.transmission.quality;

import static java.util.function.Function.identity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Grounds;
import pl.taryfa.transmission.usage.PointUse;

/**
 * The credits for bad gas at an exit: one for each sample and parameter, on the contract's own gas of the sample's hours
 * (5.3). That is the whole gas day, unless the gas was bad for only a part of it.
 */
public final class QualityCredit {

    public static final EventCharge CREDIT = EventCharge.of("quality-credit", Positions.QUALITY_CREDIT);

    private static final Symbol GAS = Symbol.of("I_GI", "symbol.gas-of-day");
    private static final Symbol GAS_OF_HOURS = Symbol.of("I_GI", "symbol.gas-of-hours");
    private static final Text OTHER_HOURS = Text.of("note.quality-other-hours");
    private static final Calculation ONE = Calculation.constant(Unit.NONE.of(1));
    private static final Calculation FREEZING =
            Calculation.of(Symbol.of("T_0", "symbol.freezing-point"), Unit.KELVIN.of(new BigDecimal("273.15")));

    /** A parameter of quality: its value in a sample, and the credit for that value. */
    private record Rule(
            Function<Sample, Optional<BigDecimal>> value,
            BiFunction<QualityCredit, BigDecimal, Optional<Charge>> credit) {

        static Rule of(Impurity impurity) {
            return new Rule(
                    sample -> Optional.ofNullable(sample.impurities().get(impurity)),
                    (credit, value) -> credit.impurity(impurity, value));
        }

        boolean isGivenBy(Sample sample) {
            return value.apply(sample).isPresent();
        }
    }

    private static final List<Rule> RULES = Stream.of(
                    Stream.of(new Rule(Sample::calorificValue, QualityCredit::calorific)),
                    Stream.of(Impurity.values()).map(Rule::of),
                    Stream.of(new Rule(Sample::dewPoint, QualityCredit::dewPoint)))
            .flatMap(identity())
            .toList();

    private final ContractMonth month;
    private final PointUse use;
    private final Sample sample;
    private final int[] hours;
    private final TransmissionTariff tariff;
    private final QualityLimits limits;

    /** For one parameter, and so without the hours for which a sample that prevails gives it. */
    private QualityCredit(ContractMonth month, PointUse use, Sample sample, List<Sample> prevailing) {
        this.month = month;
        this.use = use;
        this.sample = sample;
        this.hours = sample.hours().stream()
                .filter(hour ->
                        prevailing.stream().noneMatch(other -> other.hours().contains(hour)))
                .toArray();
        this.tariff = month.tariffOn(sample.day());
        this.limits = new QualityLimits(tariff.version());
    }

    public static ContractCharges of(ContractMonth month) {
        List<Charge> lines = month.uses().stream()
                .filter(use -> use.point().isPhysicalExit())
                .flatMap(use -> linesAt(use, month))
                .toList();
        // A row with hours does not replace one without, although that may be what the clerk meant.
        List<Text> overlaps = lines.stream()
                .filter(line -> line.explanation().notes().contains(OTHER_HOURS))
                .map(line -> Text.of(
                        "quality.rows-overlap",
                        line.subject().place().code(),
                        line.subject().period()))
                .toList();
        return ContractCharges.of(lines).and(ContractCharges.warnings(overlaps));
    }

    private static Stream<Charge> linesAt(PointUse use, ContractMonth month) {
        List<Sample> samples =
                month.all().factsAt(QualityFile.FILE, Sample::point, use.point().code());
        List<Charge> lines = new ArrayList<>();
        for (Sample sample : samples) {
            List<Sample> prevailing =
                    samples.stream().filter(other -> other.prevailsOver(sample)).toList();
            for (Rule rule : RULES) {
                rule.value()
                        .apply(sample)
                        .flatMap(value -> {
                            var credit = new QualityCredit(
                                    month,
                                    use,
                                    sample,
                                    prevailing.stream().filter(rule::isGivenBy).toList());
                            return credit.energy() == 0
                                    ? Optional.empty()
                                    : rule.credit().apply(credit, value);
                        })
                        .ifPresent(lines::add);
            }
        }
        return lines.stream();
    }

    /** {@code I_GI × [2 ×] CRG × (1 − H_ZW / H_SNmin)} (5.3.3-5). */
    private Optional<Charge> calorific(BigDecimal measured) {
        Calculation value = Calculation.of(Symbol.of("H_ZW", "symbol.calorific-value"), Unit.KWH_PER_M3.of(measured));
        Calculation minimum = limits.calorificMinimum(use.point().area());
        if (!minimum.isAbove(value)) {
            return Optional.empty();
        }
        Calculation shortfall = ONE.minus(value.dividedBy(minimum));
        if (limits.calorificFloor(use.point().area()).isAbove(value)) {
            Calculation credit = worth(QualityLimits.Factor.CALORIFIC).times(shortfall);
            return line(
                    "Hs",
                    "B_NCWgr",
                    credit,
                    new Grounds().cite(Clause.CALORIFIC_FAR_BELOW).note("note.calorific-far-below"));
        }
        Calculation credit = gas().times(price()).times(shortfall);
        Grounds grounds = new Grounds().cite(Clause.CALORIFIC_BELOW).note("note.calorific-below");
        return sample.consent()
                ? line(
                        "Hs",
                        "B_NCW",
                        credit.times(limits.consentShare()),
                        grounds.cite(Clause.CALORIFIC_CONSENT).note("note.calorific-consent"))
                : line("Hs", "B_NCW", credit, grounds);
    }

    /** {@code I_GI × 2 × CRG × (X − X_max) / X_max} (5.3.7-8). */
    private Optional<Charge> impurity(Impurity impurity, BigDecimal measured) {
        Calculation value = Calculation.of(
                Symbol.of("X_SJW", "symbol.impurity"), impurity.unit().of(measured));
        Grounds grounds = new Grounds().cite(Clause.IMPURITY).note("note.impurity." + impurity.code());
        return above(value, limits.limit(impurity), QualityLimits.Factor.IMPURITY)
                .flatMap(credit -> line(impurity.formula(), "B_NSJW", credit, grounds));
    }

    /** The same with 0.1, in kelvins (5.3.10). */
    private Optional<Charge> dewPoint(BigDecimal celsius) {
        Calculation value = Calculation.of(Symbol.of("t", "symbol.dew-point"), Unit.CELSIUS.of(celsius))
                .plus(FREEZING)
                .as(Symbol.of("X_STW", "symbol.dew-point"), Unit.KELVIN);
        return above(value, limits.dewPointLimit(sample.day()), QualityLimits.Factor.DEW_POINT)
                .flatMap(credit -> line(
                        "H2O",
                        "B_NSTW",
                        credit,
                        new Grounds().cite(Clause.DEW_POINT).note("note.dew-point")));
    }

    private Optional<Calculation> above(Calculation value, Calculation limit, QualityLimits.Factor factor) {
        return value.isAbove(limit)
                ? Optional.of(worth(factor).times(value.minus(limit)).dividedBy(limit))
                : Optional.empty();
    }

    private Calculation worth(QualityLimits.Factor factor) {
        return gas().times(limits.factor(factor)).times(price());
    }

    private Calculation gas() {
        return Calculation.of(hours.length == sample.day().hours() ? GAS : GAS_OF_HOURS, Unit.KWH.of(energy()));
    }

    private long energy() {
        return IntStream.of(hours).mapToLong(use::flow).sum();
    }

    private Calculation price() {
        return month.price(PriceIndex.CRG, use.point().area(), sample.day());
    }

    private Optional<Charge> line(String parameter, String symbol, Calculation credit, Grounds grounds) {
        sample.part().ifPresent(part -> grounds.note("note.quality-hours", part.first(), part.last()));
        if (hours.length < sample.hours().count()) {
            grounds.note(List.of(OTHER_HOURS));
        }
        grounds.estimates(use, IntStream.of(hours));
        String reference = sample.part()
                .map(part -> "%s %s–%s".formatted(parameter, part.first(), part.last()))
                .orElse(parameter);
        Subject subject = CREDIT.at(use.point().place(), reference, sample.day().period());
        return Optional.of(
                CREDIT.line(subject, tariff.cite(grounds.clauses()), symbol, credit.negated(), grounds.notes()));
    }
}
