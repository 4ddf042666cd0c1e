package pl.taryfa.transmission.store;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.activity.FactStore;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Change;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.Reach;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.Transmission;
import pl.taryfa.transmission.TransmissionFacts;
import pl.taryfa.transmission.TransmissionFiles;
import pl.taryfa.transmission.balancing.BalancingFiles;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.BookingsFile;
import pl.taryfa.transmission.metering.EstimatesFile;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.Readings;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointsFile;
import pl.taryfa.transmission.restrictions.EventDays;
import pl.taryfa.transmission.restrictions.RestrictionsFile;
import pl.taryfa.transmission.sales.PointCapacities;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.transfers.Resale;
import pl.taryfa.transmission.transfers.TransferFiles;

@Component
class TransmissionStore implements FactStore<TransmissionFacts> {

    private final PointRepository points;
    private final BookingRepository bookings;
    private final MeteringRepository metering;

    private final RowStore rows;
    private final JdbcClient jdbc;

    TransmissionStore(
            PointRepository points,
            BookingRepository bookings,
            MeteringRepository metering,
            RowStore rows,
            JdbcClient jdbc) {
        this.jdbc = jdbc;
        this.rows = rows;
        this.points = points;
        this.bookings = bookings;
        this.metering = metering;
    }

    @Override
    public Activity<TransmissionFacts> activity() {
        return new Transmission();
    }

    @Override
    public TransmissionFacts known() {
        FactRows checkedAgainst = rows.load(TransmissionFiles.CHECKED_AGAINST_STORED, GasPeriod.ALWAYS);
        return new TransmissionFacts(allPoints(), byCode(bookings.findAll()), Map.of(), checkedAgainst);
    }

    @Override
    public TransmissionFacts load(GasMonth month) {
        FactRows ofMonth = rows.load(TransmissionFiles.BILLED, month.period());
        var facts = new TransmissionFacts(
                allPoints(), bookingsIn(month), metering.findOn(meteredDays(month, ofMonth)), ofMonth);
        AdjoiningMonths adjoining = AdjoiningMonths.of(month, ofMonth, rows);
        return adjoining.events().isEmpty() ? facts : with(adjoining, facts);
    }

    /** Others' bookings and flow at the contract's points come too: it may have bought the one, and shares a station with the other. */
    @Override
    public TransmissionFacts loadUse(GasMonth month, String contract) {
        GasPeriod days = month.period();
        FactRows ofUse = rows.load(TransmissionFiles.OF_USE, days)
                .updatedBy(rows.loadOf(contract, BalancingFiles.ALLOCATIONS, days));
        List<String> resold =
                ofUse.all(TransferFiles.RESALES).stream().map(Resale::booking).toList();
        Set<String> used = new HashSet<>(metering.pointsOf(contract, days));
        used.addAll(bookings.findPoints(contract, resold, month.firstDate(), month.lastDate()));
        Stream.concat(
                        ofUse.of(contract, BalancingFiles.ALLOCATIONS).stream(),
                        ofUse.of(contract, EstimatesFile.FILE).stream())
                .forEach(fact -> used.add(fact.point()));
        return new TransmissionFacts(
                byCodeOfPoint(points.findAllById(used)),
                byCode(bookings.findOverlappingAt(used, month.firstDate(), month.lastDate())),
                metering.findOn(meteredDays(month, ofUse), used),
                ofUse);
    }

    @Override
    public Optional<List<WrittenRow>> rows(Layout layout, GasMonth month) {
        if (layout.equals(PointsFile.LAYOUT)) {
            return Optional.of(new TreeMap<>(allPoints())
                    .values().stream().map(PointsFile::written).toList());
        }
        if (layout.equals(BookingsFile.LAYOUT)) {
            return Optional.of(new TreeMap<>(bookingsIn(month))
                    .values().stream().map(BookingsFile::written).toList());
        }
        return TransmissionFiles.FACT_FILES.stream()
                .filter(file -> file.layout().equals(layout))
                .findFirst()
                .map(file -> rows.cells(file, month.period()));
    }

    @Override
    public List<Change> compare(TransmissionFacts known, TransmissionFacts facts) {
        List<Change> changes = new ArrayList<>();
        // Points are flushed at once: the other facts go in by SQL, and may refer to them.
        changes.add(PointsFile.COMPARISON.of(
                known.points(),
                facts.points(),
                (changed, revision) -> points.saveAllAndFlush(changed.stream()
                        .map(point -> new StoredPoint(point, revision))
                        .toList())));
        changes.add(BookingsFile.COMPARISON.of(
                known.bookings(),
                facts.bookings(),
                (changed, revision) -> bookings.saveAll(changed.stream()
                        .map(booking -> new StoredBooking(booking, revision))
                        .toList())));
        changes.add(compareMetering(facts.metering(), known.rows()));
        TransmissionFiles.BILLED.forEach(file -> changes.add(compareRows(file, facts.rows())));
        changes.add(rows.compare(PointCapacities.FILE, facts.rows()).reaching(Set.of()));
        return changes;
    }

    /** Where the peak is that of the whole event, whatever changes in one of its months touches the others too. */
    @Override
    public List<Change> compare(TransmissionFacts known, TransmissionFacts facts, TariffSchedule tariffs) {
        List<Change> changes = compare(known, facts);
        if (tariffs.versions().stream().noneMatch(TransmissionTariff.PEAK_OF_WHOLE_EVENT::isSecondIn)) {
            return changes;
        }
        List<EventDays> events = Stream.of(known.rows(), known.rows().updatedBy(facts.rows()))
                .flatMap(beforeOrAfter -> EventDays.among(beforeOrAfter).stream())
                .toList();
        return changes.stream()
                .map(change -> change.reaching(AdjoiningMonths.withWholeEvents(change.reach(), events)))
                .toList();
    }

    @Override
    public List<Version> history(Layout layout, String key) {
        return layout.equals(PointsFile.LAYOUT)
                ? jdbc
                        .sql("select * from versions_of(null::transmission_point, 'code', ?) order by revision")
                        .param(key)
                        .query(StoredPoint.class)
                        .list()
                        .stream()
                        .map(StoredPoint::toVersion)
                        .toList()
                : List.of();
    }

    private TransmissionFacts with(AdjoiningMonths adjoining, TransmissionFacts ofMonth) {
        Set<String> at = adjoining.points(ofMonth.points());
        GasPeriod days = adjoining.days();
        Map<String, Booking> booked = new HashMap<>(ofMonth.bookings());
        booked.putAll(byCode(
                bookings.findOverlappingAt(at, days.from().date(), days.to().date())));
        Map<MeterDay, Readings> readings = new HashMap<>(ofMonth.metering());
        readings.putAll(metering.findOn(days.days(), at));
        FactRows transfers = rows.load(List.of(TransferFiles.RESALES, TransferFiles.CONVERSIONS), days);
        return new TransmissionFacts(
                ofMonth.points(),
                booked,
                readings,
                ofMonth.rows().updatedBy(adjoining.rows()).updatedBy(transfers));
    }

    /** A restriction can make the row that adjoins it part of an event that is long enough for a credit. */
    private Change compareRows(FactFile<?> file, FactRows incoming) {
        Change change = rows.compare(file, incoming);
        return file == RestrictionsFile.FILE
                ? change.reaching(change.reach().stream()
                        .map(reach -> new Reach(reach.days().widenedBy(1), reach.reprices()))
                        .collect(toSet()))
                : change;
    }

    private Change compareMetering(Map<MeterDay, Readings> incoming, FactRows known) {
        Set<GasDay> days = incoming.keySet().stream().map(MeterDay::day).collect(toSet());
        var update = new MeteringUpdate(metering.findOn(days), incoming);
        Set<Reach> reach = update.reach(known.during(GasPeriod.ALWAYS, EstimatesFile.FILE));
        return new Change(update.tally(), reach, revision -> metering.save(update.changedDays(), revision));
    }

    /** An estimate may take its readings from another month. */
    private static Set<GasDay> meteredDays(GasMonth month, FactRows ofMonth) {
        Set<GasDay> days = new HashSet<>(month.period().days());
        ofMonth.during(month.period(), EstimatesFile.FILE).stream()
                .flatMap(estimate -> estimate.comparableDays().stream())
                .forEach(comparable -> days.addAll(comparable.days()));
        return days;
    }

    private Map<String, Booking> bookingsIn(GasMonth month) {
        return byCode(bookings.findOverlapping(month.firstDate(), month.lastDate()));
    }

    private Map<String, Point> allPoints() {
        return byCodeOfPoint(points.findAll());
    }

    private static Map<String, Point> byCodeOfPoint(List<StoredPoint> stored) {
        return stored.stream().map(StoredPoint::toPoint).collect(toMap(Point::code, point -> point));
    }

    private static Map<String, Booking> byCode(List<StoredBooking> stored) {
        return stored.stream().map(StoredBooking::toBooking).collect(toMap(Booking::code, booking -> booking));
    }
}
