package pl.taryfa.transmission;

import static java.util.Objects.requireNonNull;
import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.POINT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.sales.Availability;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.balancing.BalancingFiles;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.BookingsFile;
import pl.taryfa.transmission.compression.CompressionFiles;
import pl.taryfa.transmission.forecasts.ForecastFiles;
import pl.taryfa.transmission.green.CertificatesFile;
import pl.taryfa.transmission.metering.EstimatesFile;
import pl.taryfa.transmission.metering.MeterDay;
import pl.taryfa.transmission.metering.MeteringFile;
import pl.taryfa.transmission.metering.Readings;
import pl.taryfa.transmission.offtake.OfftakesFile;
import pl.taryfa.transmission.points.Network;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointsFile;
import pl.taryfa.transmission.quality.EntryChargesFile;
import pl.taryfa.transmission.quality.QualityFile;
import pl.taryfa.transmission.restrictions.Restrictions;
import pl.taryfa.transmission.restrictions.RestrictionsFile;
import pl.taryfa.transmission.sales.PointCapacities;
import pl.taryfa.transmission.services.ConnectionsFile;
import pl.taryfa.transmission.services.LapsesFile;
import pl.taryfa.transmission.services.ServicesFile;
import pl.taryfa.transmission.transfers.StoredTransfers;
import pl.taryfa.transmission.transfers.TransferFiles;
import pl.taryfa.transmission.waivers.WaiversFile;

/** The files of transmission, and the reading of them together. */
public final class TransmissionFiles {

    /** A file, and what its rows must meet besides naming a known contract and point. */
    private record Source(FactFile<?> file, BiConsumer<Table, Network> checks) {

        Source(FactFile<?> file) {
            this(file, (table, network) -> {});
        }
    }

    private static final List<Source> SOURCES = List.of(
            new Source(PointCapacities.FILE, (table, network) -> table.checking(network.physical())),
            new Source(TransferFiles.RESALES),
            new Source(TransferFiles.CONVERSIONS),
            new Source(EstimatesFile.FILE, EstimatesFile::check),
            new Source(WaiversFile.FILE, WaiversFile::check),
            new Source(RestrictionsFile.FILE, RestrictionsFile::check),
            new Source(QualityFile.FILE, QualityFile::check),
            new Source(BalancingFiles.ALLOCATIONS),
            new Source(BalancingFiles.FORECASTS, (table, network) -> table.checking(network.physical())),
            new Source(BalancingFiles.MEASUREMENTS, (table, network) -> table.checking(network.physical())),
            new Source(ForecastFiles.FORECASTS, ForecastFiles::checkForecasts),
            new Source(ForecastFiles.CUTS, ForecastFiles::checkCuts),
            new Source(EntryChargesFile.FILE, EntryChargesFile::check),
            new Source(CertificatesFile.FILE, CertificatesFile::check),
            new Source(CompressionFiles.TERMS, (table, network) -> table.checking(network.physicalEntry())),
            new Source(CompressionFiles.FUEL, CompressionFiles::checkFuel),
            new Source(OfftakesFile.FILE, OfftakesFile::check),
            new Source(ConnectionsFile.FILE, ConnectionsFile::check),
            new Source(ServicesFile.FILE, ServicesFile::check),
            new Source(LapsesFile.FILE, (table, network) -> LapsesFile.check(table)),
            new Source(Restrictions.DECISIONS.file()));

    /** All but points, bookings and metering. */
    public static final List<FactFile<?>> FACT_FILES =
            SOURCES.stream().<FactFile<?>>map(Source::file).toList();

    /** Those that a bill can depend on. */
    public static final List<FactFile<?>> BILLED =
            FACT_FILES.stream().filter(file -> file != PointCapacities.FILE).toList();

    /** Those that the use of a point is shown from, besides the allocations. */
    public static final List<FactFile<?>> OF_USE = List.of(
            TransferFiles.RESALES,
            TransferFiles.CONVERSIONS,
            EstimatesFile.FILE,
            WaiversFile.FILE,
            RestrictionsFile.FILE,
            OfftakesFile.FILE);

    /** Those whose stored rows new ones are checked against. */
    public static final List<FactFile<?>> CHECKED_AGAINST_STORED = FACT_FILES.stream()
            .filter(file ->
                    file.needsStoredRows() || file == TransferFiles.RESALES || file == TransferFiles.CONVERSIONS)
            .toList();

    static final List<Layout> LAYOUTS = Stream.concat(
                    Stream.of(PointsFile.LAYOUT, BookingsFile.LAYOUT, MeteringFile.LAYOUT),
                    FACT_FILES.stream().map(FactFile::layout))
            .toList();

    private TransmissionFiles() {}

    static TransmissionFacts read(InputSet input, Register contracts, TransmissionFacts known) {
        Table pointsTable = input.table(PointsFile.LAYOUT);
        Map<String, Point> points = PointsFile.read(pointsTable);
        var network = new Network(known.points(), points, pointsTable);
        Table bookingsTable = input.table(BookingsFile.LAYOUT);
        Map<String, Booking> bookings = BookingsFile.read(bookingsTable, contracts, network);
        Map<MeterDay, Readings> metering = MeteringFile.read(input.table(MeteringFile.LAYOUT), contracts, network);

        Map<FactFile<?>, Table> tables = new HashMap<>();
        FactRows rows = FactRows.NONE;
        for (Source source : SOURCES) {
            Table table = checked(source, input, contracts, network);
            tables.put(source.file(), table);
            rows = rows.updatedBy(source.file().read(table, known.rows()));
        }
        // A booking that was refused would make every transfer of it look wrong too.
        if (!input.findings().hasFaults()) {
            Map<String, Booking> allBookings = new HashMap<>(known.bookings());
            allBookings.putAll(bookings);
            FactRows allRows = known.rows().updatedBy(rows);
            BookingsFile.checkPoints(pointsTable, known.points(), points, allBookings.values());
            Function<FactFile<?>, Table> tableOf = file -> requireNonNull(tables.get(file));
            TransferFiles.check(tableOf, rows, allRows, allBookings.values());
            if (!bookings.isEmpty()
                    || !rows.rows(TransferFiles.RESALES).isEmpty()
                    || !rows.rows(TransferFiles.CONVERSIONS).isEmpty()) {
                new StoredTransfers(
                                new StoredTransfers.Book(known.bookings(), known.rows()),
                                new StoredTransfers.Book(allBookings, allRows))
                        .check(bookingsTable, tableOf, rows);
            }
            if (!allRows.all(PointCapacities.FILE).isEmpty()) {
                Availability after = PointCapacities.availability(allBookings.values(), allRows);
                Availability before =
                        PointCapacities.availability(known.bookings().values(), known.rows());
                PointCapacities.checkBookings(bookingsTable, bookings.values(), before, after);
                PointCapacities.checkConversions(
                        requireNonNull(tables.get(TransferFiles.CONVERSIONS)), rows, allRows, before, after);
                PointCapacities.checkCapacities(requireNonNull(tables.get(PointCapacities.FILE)), rows, after);
            }
        }
        return new TransmissionFacts(points, bookings, metering, rows);
    }

    private static Table checked(Source source, InputSet input, Register contracts, Network network) {
        // A layout without one of these columns has no cell in it, and so nothing to refuse.
        Table table = input.table(source.file().layout())
                .referring(CONTRACT, contracts)
                .referring(POINT, network.register());
        source.checks().accept(table, network);
        return table;
    }
}
