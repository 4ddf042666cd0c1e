package pl.taryfa.transmission.quality;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Grounds;
import pl.taryfa.transmission.usage.PointUse;

/** The credits for bad gas at an exit: one for each day and parameter, on the contract's own gas of that day (5.3). */
public final class QualityCredit {

    public static final EventCharge CREDIT = EventCharge.of("quality-credit", Positions.QUALITY_CREDIT);

    private static final Symbol GAS = Symbol.of("I_GI", "symbol.gas-of-day");
    private static final Calculation ONE = Calculation.constant(Unit.NONE.of(1));
    private static final Calculation FREEZING =
            Calculation.of(Symbol.of("T_0", "symbol.freezing-point"), Unit.KELVIN.of(new BigDecimal("273.15")));

    private final ContractMonth month;
    private final PointUse use;
    private final Sample sample;
    private final HourRange hours;
    private final TransmissionTariff tariff;
    private final QualityLimits limits;

    private QualityCredit(ContractMonth month, PointUse use, Sample sample) {
        this.month = month;
        this.use = use;
        this.sample = sample;
        this.hours = month.month().hoursOf(sample.day().period());
        this.tariff = month.tariffOn(sample.day());
        this.limits = new QualityLimits(tariff.version());
    }

    public static ContractCharges of(ContractMonth month) {
        return ContractCharges.of(month.uses().stream()
                .filter(use -> use.point().isPhysicalExit())
                .flatMap(use -> month
                        .all()
                        .factsAt(QualityFile.FILE, Sample::point, use.point().code())
                        .stream()
                        .flatMap(sample -> new QualityCredit(month, use, sample).lines()))
                .toList());
    }

    private Stream<Charge> lines() {
        if (use.energy(hours) == 0) {
            return Stream.empty();
        }
        List<Optional<Charge>> lines = new ArrayList<>();
        lines.add(sample.calorificValue().flatMap(this::calorific));
        sample.impurities().forEach((impurity, value) -> lines.add(impurity(impurity, value)));
        lines.add(sample.dewPoint().flatMap(this::dewPoint));
        return lines.stream().flatMap(Optional::stream);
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
        return Calculation.of(GAS, Unit.KWH.of(use.energy(hours)));
    }

    private Calculation price() {
        return month.price(PriceIndex.CRG, use.point().area(), sample.day());
    }

    private Optional<Charge> line(String parameter, String symbol, Calculation credit, Grounds grounds) {
        grounds.estimates(use, hours.stream());
        Subject subject = CREDIT.at(use.point().place(), parameter, sample.day().period());
        return Optional.of(
                CREDIT.line(subject, tariff.cite(grounds.clauses()), symbol, credit.negated(), grounds.notes()));
    }
}
