package pl.taryfa.common.cases;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.facts.Reach;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Row;

/** The reading of complaints.csv and announcements.csv, whose rows go by the tariff of their contract's activity. */
public final class CaseFiles {

    public static final List<FactFile<?>> FILES = List.of(ComplaintsFile.FILE, Announcement.FILE);

    private CaseFiles() {}

    public static List<Layout> layouts() {
        return FILES.stream().map(FactFile::layout).toList();
    }

    /** Gives the rows in the files, and no others. {@code standards} is empty for a contract that is not known. */
    public static FactRows read(
            InputSet input, Register contracts, FactRows known, Function<String, Optional<Standards>> standards) {
        var batch = new Batch(input, contracts, known);
        batch.read(
                ComplaintsFile.FILE,
                List.of(
                        row -> standards
                                .apply(row.get(Columns.CONTRACT))
                                .ifPresent(promised -> ComplaintsFile.check(row, promised)),
                        row -> checkAgainstStored(row, known)));
        batch.read(
                Announcement.FILE,
                List.of(row -> standards
                        .apply(row.get(Columns.CONTRACT))
                        .filter(promised ->
                                !promised.has(row.get(Announcement.KIND).duty()))
                        .ifPresent(promised -> row.fault(
                                Announcement.KIND,
                                "case-file.no-such-kind",
                                row.get(Announcement.KIND).code()))));
        return batch.incoming();
    }

    /** By the layout's name, the days on which some contracts' credits differ once new rows are saved. */
    public static Map<String, Set<Reach>> reach(
            FactRows known, FactRows incoming, Timetable timetable, Predicate<String> contracts) {
        return Map.of(
                ComplaintsFile.FILE.layout().name(),
                        reach(
                                ComplaintsFile.FILE,
                                known,
                                incoming,
                                contracts,
                                complaint -> credited(complaint, timetable)),
                Announcement.FILE.layout().name(),
                        reach(
                                Announcement.FILE,
                                known,
                                incoming,
                                contracts,
                                announcement -> credited(timetable.lapsesOf(announcement))));
    }

    private static <T extends OfContract> Set<Reach> reach(
            FactFile<T> file,
            FactRows known,
            FactRows incoming,
            Predicate<String> contracts,
            Function<T, Map<String, GasPeriod>> credits) {
        Function<Optional<FactRow<T>>, Map<String, GasPeriod>> ofRow = row -> row.filter(one -> !one.cancelled())
                .map(FactRow::fact)
                .map(credits)
                .orElse(Map.of());
        Set<Reach> reach = new HashSet<>();
        incoming.rows(file).values().stream()
                .filter(row -> contracts.test(row.fact().contract()))
                .forEach(row -> {
                    Map<String, GasPeriod> before =
                            ofRow.apply(Optional.ofNullable(known.rows(file).get(row.key())));
                    Map<String, GasPeriod> after = ofRow.apply(Optional.of(row));
                    Stream.concat(before.keySet().stream(), after.keySet().stream())
                            .flatMap(what -> differing(
                                    Optional.ofNullable(before.get(what)), Optional.ofNullable(after.get(what))))
                            .forEach(days -> reach.add(new Reach(days, true)));
                });
        return reach;
    }

    /** An answer ends a delay, and leaves the months before it as they were billed. */
    private static Stream<GasPeriod> differing(Optional<GasPeriod> before, Optional<GasPeriod> after) {
        if (before.equals(after)) {
            return Stream.empty();
        }
        if (!before.map(GasPeriod::from).equals(after.map(GasPeriod::from))) {
            return Stream.concat(before.stream(), after.stream());
        }
        List<GasDay> ends = Stream.of(
                        before.orElseThrow().to(), after.orElseThrow().to())
                .sorted()
                .toList();
        return Stream.of(new GasPeriod(ends.get(0).plusDays(1), ends.get(1)));
    }

    private static Map<String, GasPeriod> credited(Complaint complaint, Timetable timetable) {
        Map<String, GasPeriod> credits = new HashMap<>(credited(timetable.lapsesOf(complaint)));
        if (complaint.kind() == CaseKind.CREDIT_CLAIM && complaint.isUpheld()) {
            credits.put(complaint.ground().orElseThrow(), complaint.days());
        }
        return credits;
    }

    private static Map<String, GasPeriod> credited(List<Timetable.Lapse> lapses) {
        return lapses.stream().collect(toMap(lapse -> lapse.kind().code(), Timetable.Lapse::days));
    }

    /** Its thread and files would pass to another customer with it, and an older file would undo its answer. */
    private static void checkAgainstStored(Row row, FactRows known) {
        FactRow<Complaint> stored = known.rows(ComplaintsFile.FILE).get(row.get(ComplaintsFile.NUMBER));
        if (stored == null) {
            return;
        }
        Optional<Outcome> given = stored.fact().outcome();
        if (!stored.fact().contract().equals(row.get(Columns.CONTRACT))) {
            row.fault(ComplaintsFile.NUMBER, "case-file.number-taken", stored.key());
        } else if (given.isPresent() && !given.equals(row.find(ComplaintsFile.OUTCOME))) {
            row.fault(
                    ComplaintsFile.OUTCOME,
                    "case-file.outcome-final",
                    stored.key(),
                    given.get().code());
        }
    }
}
