package pl.taryfa.transmission.offtake;

import java.util.List;
import java.util.stream.IntStream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Grounds;
import pl.taryfa.transmission.usage.MonthUse;
import pl.taryfa.transmission.usage.PointUse;

/** {@code 3 × CRG × I}: a flat quantity, at the price of the day on which the offtake was found (6.2-6.5). */
public final class IllegalOfftake {

    private static final Parameter FACTOR = Parameter.figure("illegal-offtake-factor", Unit.NONE);
    private static final Parameter CALORIFIC =
            Parameter.table("illegal-offtake-calorific-value", Unit.KWH_PER_M3, Area.values());

    public static final List<Parameter> PARAMETERS = List.of(FACTOR, CALORIFIC);
    public static final EventCharge CHARGE = EventCharge.of("illegal-offtake", Positions.ILLEGAL_OFFTAKE);

    private static final Symbol FLAT = Symbol.of("I", "symbol.flat-quantity");

    private final Offtake offtake;
    private final ContractMonth month;
    private final Point point;
    private final TransmissionTariff tariff;

    private IllegalOfftake(Offtake offtake, ContractMonth month) {
        this.offtake = offtake;
        this.month = month;
        this.point = month.point(offtake.point());
        this.tariff = month.tariffOn(offtake.found());
    }

    public static ContractCharges of(ContractMonth month) {
        return month.each(OfftakesFile.FILE, offtake -> charge(offtake, month).and(warning(offtake, month)));
    }

    /** Gas taken with no contract pays under 6.2. An overrun is owed only by a network user, who has one (2.34). */
    public static PointUse inPlaceOfOverrun(PointUse use, Meter meter, MonthUse all) {
        PointUse rest = use;
        for (Offtake offtake : all.facts(OfftakesFile.FILE, meter)) {
            if (offtake.method() == Offtake.Method.APPLIANCES
                    && hoursWithExcess(offtake, use).findAny().isPresent()) {
                rest = rest.withoutOverrunIn(
                        hoursWithExcess(offtake, use),
                        List.of(Text.of("note.offtake-left-out", offtake.code(), offtake.time())));
            }
        }
        return rest;
    }

    private static ContractCharges charge(Offtake offtake, ContractMonth month) {
        return month.month().period().contains(offtake.found())
                ? ContractCharges.of(List.of(new IllegalOfftake(offtake, month).line()))
                : ContractCharges.NONE;
    }

    /** Gas taken past the meter comes on top of what it read, so both can be due. */
    private static ContractCharges warning(Offtake offtake, ContractMonth month) {
        return month.useAt(offtake.point())
                .filter(use -> hoursWithExcess(offtake, use).anyMatch(use::overruns))
                .map(use -> ContractCharges.warning(Text.of("offtake.also-an-excess", offtake.code(), offtake.point())))
                .orElse(ContractCharges.NONE);
    }

    private static IntStream hoursWithExcess(Offtake offtake, PointUse use) {
        return use.month().hoursOf(offtake.time()).stream().filter(hour -> use.excess(hour) > 0);
    }

    private Charge line() {
        Grounds grounds = new Grounds()
                .cite(clause())
                .note("note.offtake." + offtake.method().code(), offtake.time());
        Calculation quantity = flatQuantity();
        if (offtake.lower().isPresent()) {
            grounds.cite(Clause.OFFTAKE_LOWER_QUANTITY);
            quantity = quantity.atMost(Calculation.of(
                    Symbol.of("I_m", "symbol.lower-quantity"),
                    Unit.KWH.of(offtake.lower().get())));
        }
        Calculation fee = tariff.version()
                .figure(Symbol.of("k", "parameter.illegal-offtake-factor"), FACTOR)
                .times(month.price(PriceIndex.CRG, point.area(), offtake.found()))
                .times(quantity);
        Subject subject =
                CHARGE.at(point.place(), offtake.code(), offtake.found().period());
        return CHARGE.line(subject, tariff.cite(grounds.clauses()), "O", fee, grounds.notes());
    }

    private Clause clause() {
        return switch (offtake.method()) {
            case APPLIANCES -> Clause.OFFTAKE_NO_CONTRACT;
            case COMPARABLE -> Clause.OFFTAKE_COMPARABLE;
            case CAPACITY -> Clause.OFFTAKE_CAPACITY;
        };
    }

    private Calculation flatQuantity() {
        return switch (offtake.method()) {
            case APPLIANCES ->
                throughout(Calculation.of(
                                Symbol.of("V", "symbol.appliances"),
                                Unit.M3_PER_HOUR.of(offtake.appliances().orElseThrow()))
                        .times(tariff.version()
                                .figure(
                                        Symbol.of("H", "parameter.illegal-offtake-calorific-value"),
                                        CALORIFIC,
                                        point.area())));
            case COMPARABLE ->
                Calculation.of(FLAT, Unit.KWH.of(offtake.comparable().orElseThrow()));
            case CAPACITY ->
                throughout(Calculation.of(
                        Symbol.of("M_p", "symbol.capacity"),
                        Unit.KWH_PER_HOUR.of(offtake.capacity().orElseThrow())));
        };
    }

    private Calculation throughout(Calculation hourly) {
        return hourly.times(
                        Symbol.of("T", "symbol.offtake-duration"),
                        Quantity.lengthOf(offtake.time().minutes()))
                .as(FLAT, Unit.KWH);
    }
}
