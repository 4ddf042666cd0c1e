package pl.taryfa.transmission.transfers;

import static pl.taryfa.transmission.transfers.TransferFiles.CONVERSIONS;
import static pl.taryfa.transmission.transfers.TransferFiles.RESALES;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.BookingsFile;

/** Keeps a change from pulling the ground from under the resales and conversions that are stored. */
public final class StoredTransfers {

    /** The bookings by code, and the rows of the other files. */
    public record Book(Map<String, Booking> bookings, FactRows rows) {

        private Transfers transfers() {
            return new Transfers(bookings.values(), rows, GasPeriod.ALWAYS);
        }
    }

    private record Stored(String code, String contract, GasPeriod period, List<String> drawsOn) {}

    private final Book before;
    private final Book after;
    private final Map<String, Stored> stored = new TreeMap<>();

    public StoredTransfers(Book before, Book after) {
        this.before = before;
        this.after = after;
        before.rows()
                .all(RESALES)
                .forEach(one -> stored.put(
                        one.code(), new Stored(one.code(), one.contract(), one.period(), List.of(one.booking()))));
        before.rows()
                .all(CONVERSIONS)
                .forEach(one -> stored.put(
                        one.code(),
                        new Stored(one.code(), one.contract(), one.period(), List.of(one.unbundled(), one.bundled()))));
    }

    /** Refuses each changed row under a transfer that fitted and no longer does. One that came with the change has its own check. */
    public void check(Table bookings, Function<FactFile<?>, Table> tables, FactRows incoming) {
        for (Stored broken : broken(incoming)) {
            for (String code : withAllUnder(broken.code())) {
                Text cause = Text.of("transfer.rests-on", broken.code(), broken.contract(), broken.period(), code);
                if (!Objects.equals(
                        before.bookings().get(code), after.bookings().get(code))) {
                    bookings.fault(code, BookingsFile.BOOKING, cause);
                }
                Stream.<FactFile<?>>of(RESALES, CONVERSIONS)
                        .filter(file -> after.rows().differsFrom(before.rows(), file, code))
                        .forEach(file -> tables.apply(file)
                                .fault(code, file.layout().key().get(0), cause));
            }
        }
    }

    private List<Stored> broken(FactRows incoming) {
        if (stored.isEmpty()) {
            return List.of();
        }
        Transfers now = after.transfers();
        List<Stored> misfits = stored.values().stream()
                .filter(one -> !incoming.rows(RESALES).containsKey(one.code())
                        && !incoming.rows(CONVERSIONS).containsKey(one.code()))
                .filter(one -> now.misfitOf(one.code()).isPresent())
                .toList();
        if (misfits.isEmpty()) {
            return misfits;
        }
        Transfers earlier = before.transfers();
        return misfits.stream()
                .filter(one -> earlier.misfitOf(one.code()).isEmpty())
                .toList();
    }

    /** The chain of a transfer that fitted ends in bookings. Its own code counts, since a new booking could take it. */
    private List<String> withAllUnder(String code) {
        Stream<String> under = Stream.ofNullable(stored.get(code))
                .flatMap(transfer -> transfer.drawsOn().stream())
                .flatMap(source ->
                        before.bookings().containsKey(source) ? Stream.of(source) : withAllUnder(source).stream());
        return Stream.concat(Stream.of(code), under).distinct().toList();
    }
}
