package pl.taryfa.transmission;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.usage.Arrival;
import pl.taryfa.common.usage.DayBalance;
import pl.taryfa.common.usage.DayUse;
import pl.taryfa.common.usage.Gap;
import pl.taryfa.common.usage.HourUse;
import pl.taryfa.common.usage.PlaceUse;
import pl.taryfa.common.usage.Usage;
import pl.taryfa.transmission.balancing.Allocation;
import pl.taryfa.transmission.balancing.BalancingFiles;
import pl.taryfa.transmission.balancing.Imbalance;
import pl.taryfa.transmission.bookings.BookingsFile;
import pl.taryfa.transmission.metering.EstimatesFile;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.MeteringFile;
import pl.taryfa.transmission.metering.Readings;
import pl.taryfa.transmission.overrun.Overrun;
import pl.taryfa.transmission.restrictions.Restriction;
import pl.taryfa.transmission.restrictions.RestrictionsFile;
import pl.taryfa.transmission.usage.MonthUse;
import pl.taryfa.transmission.usage.PointUse;
import pl.taryfa.transmission.waivers.WaiversFile;

/** A month of transmission as the pages show it. */
record TransmissionUsage(TransmissionFacts facts, MonthUse monthUse) implements Usage {

    @Override
    public List<Arrival> arrivals() {
        GasMonth month = monthUse.month();
        List<Arrival> arrivals = new ArrayList<>();
        long bookings = facts.bookings().values().stream()
                .filter(booking -> !booking.cancelled() && booking.period().overlaps(month.period()))
                .count();
        arrivals.add(Arrival.occasional(BookingsFile.LAYOUT, bookings));
        arrivals.add(metering());
        for (FactFile<?> file : TransmissionFiles.BILLED) {
            arrivals.add(
                    file == BalancingFiles.ALLOCATIONS
                            ? allocations()
                            : Arrival.occasional(
                                    file.layout(), monthUse.facts(file).size()));
        }
        return arrivals;
    }

    @Override
    public List<PlaceUse> placesOf(String contract) {
        Stream<String> allocatedAt =
                monthUse.facts(BalancingFiles.ALLOCATIONS, contract).stream().map(Allocation::point);
        List<PointUse> uses = monthUse.of(contract, allocatedAt.toList()).stream()
                .map(use -> TransmissionPricing.withoutHoursChargedOtherwise(
                        use, contract, monthUse, new TariffSchedule(List.of())))
                .toList();
        Map<PointUse, Set<Integer>> overruns = Overrun.hoursOf(uses);
        return uses.stream()
                .map(use -> place(new Meter(contract, use.point().code()), use, requireNonNull(overruns.get(use))))
                .toList();
    }

    @Override
    public List<Gap> gapsOf(String contract) {
        return monthUse.of(contract).stream()
                .flatMap(use -> use.gaps().stream()
                        .map(hours -> new Gap(use.point().place(), use.month(), hours, EstimatesFile.FILE.layout())))
                .toList();
    }

    @Override
    public List<DayBalance> balancesOf(String contract) {
        return Stream.of(Area.values())
                .flatMap(area -> Imbalance.balances(monthUse, contract, area).stream())
                .toList();
    }

    private Arrival metering() {
        GasMonth month = monthUse.month();
        Set<GasDay> days = new HashSet<>();
        long readings = 0;
        for (Map.Entry<MeterDay, Readings> day : facts.metering().entrySet()) {
            long count = day.getValue().count();
            if (count > 0 && month.period().contains(day.getKey().day())) {
                days.add(day.getKey().day());
                readings += count;
            }
        }
        return Arrival.daily(MeteringFile.LAYOUT, readings, month, days);
    }

    private Arrival allocations() {
        List<Allocation> allocations = monthUse.facts(BalancingFiles.ALLOCATIONS);
        Set<GasDay> days = allocations.stream().map(Allocation::day).collect(toSet());
        return Arrival.daily(BalancingFiles.ALLOCATIONS.layout(), allocations.size(), monthUse.month(), days);
    }

    private PlaceUse place(Meter meter, PointUse use, Set<Integer> overruns) {
        Map<Integer, Long> allowed = allowed(meter);
        Map<GasDay, Allocation> allocations =
                monthUse.facts(BalancingFiles.ALLOCATIONS, meter).stream().collect(toMap(Allocation::day, identity()));
        List<DayUse> days = new ArrayList<>();
        for (GasDay day : use.month().period().days()) {
            List<HourUse> hours = use.month().hoursOf(day.period()).stream()
                    .mapToObj(hour -> new HourUse(
                            Optional.of(use.flow(hour))
                                    .filter(kwh -> use.flow().known().has(hour)),
                            use.flow().isEstimated(hour),
                            use.capacity(hour),
                            Optional.ofNullable(allowed.get(hour)),
                            overruns.contains(hour) ? use.excess(hour) : 0))
                    .toList();
            Optional<Allocation> allocation = Optional.ofNullable(allocations.get(day));
            days.add(new DayUse(
                    day, hours, allocation.map(Allocation::settled), allocation.flatMap(Allocation::nominated)));
        }
        return new PlaceUse(use.point().place(), use.point().stationLimit(), days, events(meter));
    }

    private Map<Integer, Long> allowed(Meter meter) {
        Map<Integer, Long> allowed = new HashMap<>();
        for (Restriction restriction : monthUse.facts(RestrictionsFile.FILE, meter)) {
            monthUse.month().hoursOf(restriction.time()).stream()
                    .forEach(hour -> allowed.merge(hour, restriction.allowed(), Math::min));
        }
        return allowed;
    }

    private List<PlaceUse.Event> events(Meter meter) {
        return Stream.of(
                        monthUse.facts(RestrictionsFile.FILE, meter).stream()
                                .map(fact -> new PlaceUse.Event(fact.time(), fact.description())),
                        monthUse.facts(WaiversFile.FILE, meter).stream()
                                .map(fact -> new PlaceUse.Event(fact.time(), fact.description())),
                        monthUse.facts(EstimatesFile.FILE, meter).stream()
                                .map(fact -> new PlaceUse.Event(fact.time(), fact.description())))
                .flatMap(identity())
                .sorted(comparing(event -> event.time().from().instant()))
                .toList();
    }
}
