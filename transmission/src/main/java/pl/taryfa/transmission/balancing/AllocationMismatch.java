package pl.taryfa.transmission.balancing;

import java.util.List;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;

/**
 * Whoever allocates at a point pays {@code abs(ORP − HRP) × 0.02 × CSRB} for each shipper whose operational quantity
 * was further from its final one than the point's own two measurements were from each other.
 */
public final class AllocationMismatch {

    public static final Parameter FACTOR = Parameter.figure("allocation-mismatch-factor", Unit.NONE);
    public static final EventCharge CHARGE = EventCharge.of("allocation-mismatch", Positions.ALLOCATION_MISMATCH);

    private static final Symbol OPERATIONAL = Symbol.of("ORP", "symbol.operational-allocation");
    private static final Symbol FINAL = Symbol.of("HRP", "symbol.final-allocation");

    private AllocationMismatch() {}

    public static ContractCharges of(ContractMonth month) {
        return month.lines(
                BalancingFiles.MEASUREMENTS,
                measurement ->
                        month.all().factsAt(BalancingFiles.ALLOCATIONS, Allocation::point, measurement.point()).stream()
                                .filter(allocation ->
                                        allocation.day().equals(measurement.day()) && strays(allocation, measurement))
                                .map(allocation -> line(allocation, measurement, month))
                                .toList());
    }

    private static boolean strays(Allocation allocation, Measurement meter) {
        long ofMeter = Math.abs(meter.operational() - meter.settled());
        return allocation
                .operational()
                .filter(kwh -> Math.abs(kwh - allocation.settled()) > ofMeter)
                .isPresent();
    }

    private static Charge line(Allocation allocation, Measurement meter, ContractMonth month) {
        Point point = month.point(meter.point());
        TransmissionTariff tariff = month.tariffOn(meter.day());
        Calculation fee = Calculation.of(
                        OPERATIONAL, Unit.KWH.of(allocation.operational().orElseThrow()))
                .minus(Calculation.of(FINAL, Unit.KWH.of(allocation.settled())))
                .absolute()
                .times(tariff.version().figure(Symbol.of("k", "parameter.allocation-mismatch-factor"), FACTOR))
                .times(month.price(PriceIndex.CSRB, point.area(), meter.day()));
        Text note = Text.of("note.mismatch", allocation.contract(), meter.operational(), meter.settled());
        Subject subject =
                CHARGE.at(point.place(), allocation.contract(), meter.day().period());
        return CHARGE.line(subject, tariff.cite(Clause.ALLOCATION_MISMATCH), "O_ND", fee, List.of(note));
    }
}
