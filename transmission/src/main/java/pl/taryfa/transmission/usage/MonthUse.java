package pl.taryfa.transmission.usage;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.charge.LineDecision;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.rules.LineDecisions;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.transmission.bookings.Basis;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.metering.EstimatesFile;
import pl.taryfa.transmission.metering.Flow;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.Readings;
import pl.taryfa.transmission.points.ContractFact;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointFact;
import pl.taryfa.transmission.transfers.Transfers;
import pl.taryfa.transmission.waivers.WaiversFile;

/** A month's facts, sorted by contract and point. */
public final class MonthUse {

    private final GasMonth month;
    private final Map<String, Point> points;
    private final Collection<Booking> bookings;
    private final Map<MeterDay, Readings> metering;
    private final FactRows rows;
    private final Map<GasMonth, MonthUse> otherMonths = new HashMap<>();
    private final Transfers transfers;
    private final Map<String, Set<String>> pointsOfContract = new HashMap<>();
    private final Map<Meter, List<Holding>> holdings = new HashMap<>();
    private final Map<Meter, Flow> flows = new HashMap<>();
    private final Map<String, List<Readings>> flowsAtPoint = new HashMap<>();
    private final Map<FactFile<?>, Map<String, ? extends List<?>>> factsByContract = new HashMap<>();
    private final Map<FactFile<?>, Map<String, ? extends List<?>>> factsByPoint = new HashMap<>();
    private final Map<FactFile<?>, Map<Meter, ? extends List<?>>> factsByMeter = new HashMap<>();

    public MonthUse(
            GasMonth month,
            Map<String, Point> points,
            Collection<Booking> bookings,
            Map<MeterDay, Readings> metering,
            FactRows rows) {
        this.month = month;
        this.points = points;
        this.bookings = bookings;
        this.metering = metering;
        this.rows = rows;
        this.transfers = new Transfers(bookings, rows, month.period());
        addHoldings();
        addFlows();
    }

    public GasMonth month() {
        return month;
    }

    public Point point(String code) {
        return requireNonNull(points.get(code), code);
    }

    /** The points at which a contract held capacity or had flow, in the order of their codes. */
    public List<PointUse> of(String contract) {
        return of(contract, List.of());
    }

    /** The same, and some more points at which it may have had neither. */
    public List<PointUse> of(String contract, Collection<String> more) {
        return Stream.concat(pointsOfContract.getOrDefault(contract, Set.of()).stream(), more.stream())
                .distinct()
                .sorted()
                .map(point -> use(new Meter(contract, point)))
                .toList();
    }

    /** A meter's use in a month that one of this month's restrictions or consents reaches into. */
    public PointUse useIn(GasMonth other, Meter meter) {
        return other.equals(month)
                ? use(meter)
                : otherMonths
                        .computeIfAbsent(other, unused -> new MonthUse(other, points, bookings, metering, rows))
                        .use(meter);
    }

    /** What a meter registered in the hours that a time touches, which may lie in other months. Gaps are passed over. */
    public LongStream readings(Meter meter, TimeRange time) {
        return time.days().days().stream().flatMapToLong(day -> {
            Readings readings = metering.get(new MeterDay(meter, day));
            int first = day.month().indexOf(day.start());
            return readings == null
                    ? LongStream.empty()
                    : day.month().hoursOf(time.overlap(day.period().times()).orElseThrow()).stream()
                            .map(hour -> hour - first)
                            .filter(readings::has)
                            .mapToLong(readings::known);
        });
    }

    /** A contract's decisions for the month. */
    public List<LineDecision> decisions(LineDecisions file, String contract) {
        return lookUp(factsByContract, file.file(), LineDecision::contract, contract);
    }

    /** A meter's facts in a file, with those of other months as far as they are at hand. */
    @SuppressWarnings("unchecked") // Each file's facts are filed under that file.
    public <T extends PointFact> List<T> factsOfAnyMonth(FactFile<T> file, Meter meter) {
        List<?> found = factsByMeter
                .computeIfAbsent(file, unused -> rows.all(file).stream().collect(groupingBy(Meter::of)))
                .get(meter);
        return found == null ? List.of() : (List<T>) found;
    }

    /** Throws a {@link Refusal} if one of the contract's resales or conversions does not fit its bookings. */
    public void requireSoundTransfers(String contract) {
        transfers.misfitFor(contract).ifPresent(misfit -> {
            throw new Refusal(misfit);
        });
    }

    /** What all contracts hold at a point. */
    public List<Holding> holdingsAt(String point) {
        return holdings.entrySet().stream()
                .filter(held -> held.getKey().point().equals(point))
                .flatMap(held -> held.getValue().stream())
                .toList();
    }

    /** A file's facts that bear on the month. */
    public <T> List<T> facts(FactFile<T> file) {
        return rows.during(month.period(), file);
    }

    public <T extends ContractFact> List<T> facts(FactFile<T> file, String contract) {
        return lookUp(factsByContract, file, ContractFact::contract, contract);
    }

    /** A file's facts about one point, whoever's they are. */
    public <T> List<T> factsAt(FactFile<T> file, Function<T, String> pointOf, String point) {
        return lookUp(factsByPoint, file, pointOf, point);
    }

    public <T extends PointFact> List<T> facts(FactFile<T> file, Meter meter) {
        return facts(file, meter.contract()).stream()
                .filter(fact -> fact.point().equals(meter.point()))
                .toList();
    }

    @SuppressWarnings("unchecked") // Each file's facts are filed under that file.
    private <T> List<T> lookUp(
            Map<FactFile<?>, Map<String, ? extends List<?>>> index,
            FactFile<T> file,
            Function<T, String> codeOf,
            String code) {
        List<?> found = index.computeIfAbsent(
                        file, unused -> facts(file).stream().collect(groupingBy(codeOf)))
                .get(code);
        return found == null ? List.of() : (List<T>) found;
    }

    private PointUse use(Meter meter) {
        return new PointUse(
                point(meter.point()),
                month,
                holdings.getOrDefault(meter, List.of()),
                Objects.requireNonNullElseGet(flows.get(meter), () -> Flow.none(month)),
                flowsAtPoint.getOrDefault(meter.point(), List.of()),
                facts(WaiversFile.FILE, meter),
                ChargedOtherwise.NONE);
    }

    private void addHoldings() {
        transfers.allotments().stream()
                .map(allotment -> Holding.of(allotment, point(allotment.terms().point()), month))
                .sorted(comparing((Holding holding) -> holding.booking().product())
                        .thenComparing(holding -> holding.booking().period().from())
                        .thenComparing(holding -> holding.booking().code())
                        .thenComparing(holding -> holding.period().from()))
                .forEachOrdered(holding -> holdings.computeIfAbsent(
                                new Meter(
                                        holding.booking().contract(),
                                        holding.booking().point()),
                                unused -> new ArrayList<>())
                        .add(holding));
    }

    private void addFlows() {
        Map<Meter, Readings.Builder> readings = readingsOfMonth();
        holdings.keySet()
                .forEach(meter -> readings.computeIfAbsent(meter, unused -> new Readings.Builder(month.hours())));
        facts(EstimatesFile.FILE)
                .forEach(estimate ->
                        readings.computeIfAbsent(Meter.of(estimate), unused -> new Readings.Builder(month.hours())));
        readings.forEach((meter, metered) -> {
            var flow = new Flow(
                    month,
                    metered.build(),
                    facts(EstimatesFile.FILE, meter),
                    hour -> contracted(meter, hour),
                    metering);
            flows.put(meter, flow);
            flowsAtPoint
                    .computeIfAbsent(meter.point(), unused -> new ArrayList<>())
                    .add(flow.metered());
            pointsOfContract
                    .computeIfAbsent(meter.contract(), unused -> new HashSet<>())
                    .add(meter.point());
        });
    }

    private Map<Meter, Readings.Builder> readingsOfMonth() {
        Map<GasDay, Integer> firstHours = month.period().days().stream()
                .collect(toMap(day -> day, day -> month.hoursOf(day.period()).start()));
        Map<Meter, Readings.Builder> builders = new HashMap<>();
        metering.forEach((key, readings) -> {
            Integer firstHour = firstHours.get(key.day());
            if (firstHour != null && readings.count() > 0) {
                builders.computeIfAbsent(key.meter(), unused -> new Readings.Builder(month.hours()))
                        .copy(readings, firstHour);
            }
        });
        return builders;
    }

    /** The capacity paid for that gas can really flow under. */
    private long contracted(Meter meter, int hour) {
        return holdings.getOrDefault(meter, List.of()).stream()
                .filter(holding ->
                        holding.hours().contains(hour) && holding.booking().basis() != Basis.REVERSE)
                .mapToLong(holding -> holding.booking().paidCapacity())
                .sum();
    }
}
