package pl.taryfa.transmission.restrictions;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.Grounds;
import pl.taryfa.transmission.usage.PointUse;

/** The hour in which a meter registered the most above what a restriction allowed. An estimate is never a breach. */
record Peak(PointUse use, Restriction restriction, int hour) {

    private static final Symbol FLOW = Symbol.of("Q", "symbol.peak-restricted-flow");
    private static final Symbol ALLOWED = Symbol.of("M_d", "symbol.allowed");

    /** Empty if the restriction was kept to on that day. */
    static Optional<Peak> of(PointUse use, Restriction restriction, GasDay day) {
        return use.month().hoursOf(restriction.within(day.period())).stream()
                .mapToObj(hour -> new Peak(use, restriction, hour))
                .filter(peak -> peak.excess() > 0)
                .reduce(Peak::greater);
    }

    /** The earlier one, if they tie. */
    static Peak greater(Peak earlier, Peak later) {
        return later.excess() > earlier.excess() ? later : earlier;
    }

    /** {@code k × S_s × (Q − M_d)}, which leaves only the hours to multiply by. */
    Calculation hourlyCharge(TransmissionTariff tariff, TransmissionTariff.Overrun kind) {
        Calculation above = Calculation.of(FLOW, Unit.KWH_PER_HOUR.of(flow()))
                .minus(Calculation.of(ALLOWED, Unit.KWH_PER_HOUR.of(restriction.allowed())));
        return tariff.overrunFactor(kind).times(tariff.rate(use.point())).times(above);
    }

    List<Text> notes() {
        GasHour at = use.month().hourAt(hour);
        return new Grounds()
                .note(restriction.description())
                .note("note.peak-hour", at.day(), at.number())
                .notes();
    }

    /** A reading is for the whole hour, so one that the restriction covers in part may not show a breach at all. */
    ContractCharges doubt() {
        TimeRange whole = use.month().timeOf(new HourRange(hour, hour + 1));
        return whole.overlap(restriction.time()).equals(Optional.of(whole))
                ? ContractCharges.NONE
                : ContractCharges.warning(Text.of("restriction.peak-in-part-hour", restriction.point(), whole));
    }

    private long flow() {
        return use.flow().metered().known(hour);
    }

    private long excess() {
        return flow() - restriction.allowed();
    }
}
