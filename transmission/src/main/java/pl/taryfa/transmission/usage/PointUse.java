package pl.taryfa.transmission.usage;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Basis;
import pl.taryfa.transmission.metering.Flow;
import pl.taryfa.transmission.metering.Readings;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.waivers.Waiver;

/** One contract at one point in one month. Hours are counted from 0 at the month's start. */
public final class PointUse {

    private final Point point;
    private final GasMonth month;
    private final List<Holding> holdings;
    private final Flow flow;
    private final List<Readings> flowsOfAllContracts;
    private final List<Waiver> waivers;
    private final long[] booked;
    private final long[] capacity;
    private final BitSet covered = new BitSet();
    private final BitSet physical = new BitSet();
    private final BitSet waived = new BitSet();
    private final ChargedOtherwise chargedOtherwise;

    PointUse(
            Point point,
            GasMonth month,
            List<Holding> holdings,
            Flow flow,
            List<Readings> flowsOfAllContracts,
            List<Waiver> waivers,
            ChargedOtherwise chargedOtherwise) {
        this.chargedOtherwise = chargedOtherwise;
        this.point = point;
        this.month = month;
        this.holdings = List.copyOf(holdings);
        this.flow = flow;
        this.flowsOfAllContracts = flowsOfAllContracts;
        this.waivers = waivers;
        this.booked = new long[flow.known().hours()];
        holdings.forEach(this::book);
        this.capacity = booked.clone();
        waivers.forEach(this::allow);
    }

    /** The same use, with some more hours whose excess is no overrun. */
    public PointUse withoutOverrunIn(IntStream hours, List<Text> why) {
        return new PointUse(
                point, month, holdings, flow, flowsOfAllContracts, waivers, chargedOtherwise.and(hours, why));
    }

    /** Why some hours with an excess are left out of the overrun, or are not. */
    public List<Text> notesOnHoursLeftOut() {
        return chargedOtherwise.notes();
    }

    public Point point() {
        return point;
    }

    public GasMonth month() {
        return month;
    }

    public List<Holding> holdings() {
        return holdings;
    }

    public List<Waiver> waivers() {
        return waivers;
    }

    public Flow flow() {
        return flow;
    }

    /** The flow that was metered or estimated; 0 where there is neither. */
    public long flow(int hour) {
        return flow.known().known(hour);
    }

    /** What the meter registered; 0 where it did not. An estimate is a volume, and never a peak (2.10, 3.8). */
    public long metered(int hour) {
        return flow.metered().known(hour);
    }

    public TimeRange timeOf(int hour) {
        return month.timeOf(new HourRange(hour, hour + 1));
    }

    public long energy(HourRange hours) {
        return hours.stream().mapToLong(this::flow).sum();
    }

    public IntStream hours() {
        return IntStream.range(0, capacity.length);
    }

    /** All the contract's bookings in an hour, of any product and basis; for a start-up, PPRmax. */
    public long booked(int hour) {
        return booked[hour];
    }

    /** What was booked or, where the operator consented to more, the peak that stands in for it (4.1.22). */
    public long capacity(int hour) {
        return capacity[hour];
    }

    /** The most that could rightly flow in an hour with no restriction: its capacity, or the limit of a consent. */
    public long permitted(int hour) {
        return waivers.stream()
                .filter(waiver -> month.hoursOf(waiver.time()).contains(hour))
                .flatMap(consent -> consent.limit().stream())
                .reduce(capacity(hour), Math::max);
    }

    /** The metered flow above capacity; negative if capacity was left. In a waived hour there is none (4.1.19). */
    public long excess(int hour) {
        long excess = metered(hour) - capacity(hour);
        return waived.get(hour) ? Math.min(excess, 0) : excess;
    }

    /** True if an hour has an excess, and no other charge takes the place of its overrun. */
    public boolean overruns(int hour) {
        return excess(hour) > 0 && !chargedOtherwise.covers(hour);
    }

    /** Among some hours, the one with the largest excess; the first, if several tie. */
    public OptionalInt hourOfLargestExcess(IntStream among) {
        return among.reduce((best, hour) -> excess(hour) > excess(best) ? hour : best);
    }

    /** The peak of a consent's hours in this month, up to the limit agreed. */
    public long consented(Waiver consent) {
        return consent.upToLimit(month.hoursOf(consent.time()).stream()
                .mapToLong(this::metered)
                .max()
                .orElse(0));
    }

    public boolean hasUnbookedFlow() {
        return hours().anyMatch(hour -> overruns(hour) && !covered.get(hour));
    }

    /** The metered flow of all contracts together. */
    public long stationFlow(int hour) {
        return flowsOfAllContracts.stream()
                .mapToLong(readings -> readings.known(hour))
                .sum();
    }

    public boolean passesStationLimit(int hour) {
        return point.stationLimit().filter(limit -> stationFlow(hour) > limit).isPresent();
    }

    /** The hours that a meter should have read: those booked, unless for virtual reverse flow alone. */
    public int hoursToMeter() {
        return physical.cardinality();
    }

    /** Those of them that have no reading, estimate or waiver, so that an overrun in them would go unseen. */
    public List<HourRange> gaps() {
        return HourRange.runs(physical.stream().filter(flow::lacks));
    }

    private void book(Holding holding) {
        HourRange hours = holding.hours();
        covered.set(hours.start(), hours.end());
        if (holding.booking().basis() != Basis.REVERSE) {
            physical.set(hours.start(), hours.end());
        }
        hours.stream().forEach(hour -> booked[hour] += holding.booking().capacity());
    }

    private void allow(Waiver waiver) {
        HourRange hours = month.hoursOf(waiver.time());
        if (waiver.ground().isConsent()) {
            long level = consented(waiver);
            hours.stream().forEach(hour -> capacity[hour] = Math.max(capacity[hour], level));
        } else {
            waived.set(hours.start(), hours.end());
        }
    }
}
