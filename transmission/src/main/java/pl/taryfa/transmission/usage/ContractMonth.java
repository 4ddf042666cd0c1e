package pl.taryfa.transmission.usage;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.points.ContractFact;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.tariff.TransmissionTariff;

/**
 * All that a rule is given: one contract's month, the tariffs and the prices.
 *
 * @param uses the points at which the contract held capacity or had flow
 */
public record ContractMonth(String contract, List<PointUse> uses, MonthUse all, TariffSchedule tariffs, Prices prices) {

    public GasMonth month() {
        return all.month();
    }

    public <T extends ContractFact> List<T> facts(FactFile<T> file) {
        return all.facts(file, contract);
    }

    public Point point(String code) {
        return all.point(code);
    }

    /** A point's place or, with none, that of the contract as a whole. */
    public Place place(Optional<String> point) {
        return point.map(code -> point(code).place()).orElse(Place.SERVICE);
    }

    public Meter meterAt(Point point) {
        return new Meter(contract, point.code());
    }

    public Optional<PointUse> useAt(String point) {
        return uses.stream().filter(use -> use.point().code().equals(point)).findFirst();
    }

    public TransmissionTariff tariffOn(GasDay day) {
        return new TransmissionTariff(tariffs.on(day));
    }

    public Calculation price(PriceIndex index, Area area, GasDay day) {
        return prices.on(day, index, area).figure();
    }

    /** A period's days in this month, which it must touch. */
    public GasPeriod daysOf(GasPeriod period) {
        return period.overlap(month().period()).orElseThrow();
    }

    /** Applies a rule to each of a file's facts. */
    public <T extends ContractFact> ContractCharges each(FactFile<T> file, Function<T, ContractCharges> rule) {
        return ContractCharges.joining(facts(file).stream().map(rule).toList());
    }

    /** The same, for a rule that gives nothing but lines. */
    public <T extends ContractFact> ContractCharges lines(FactFile<T> file, Function<T, List<Charge>> rule) {
        return ContractCharges.of(
                facts(file).stream().flatMap(fact -> rule.apply(fact).stream()).toList());
    }
}
