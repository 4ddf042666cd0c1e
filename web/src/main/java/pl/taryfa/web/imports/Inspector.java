package pl.taryfa.web.imports;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import pl.taryfa.common.activity.FactStore;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Change;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.Reach;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.facts.Touch;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.tariffs.Tariffs;

/** Reads files against the stored facts, and works out what saving them would do. The caller holds the transaction. */
@Component
class Inspector {

    /** Changes to one activity's facts or, with no activity, to those that all share. */
    private record Changes(Optional<ActivityKind> activity, List<Change> changes) {}

    /** A report, and the means to act on it while the facts stand still. */
    static final class Inspection {

        private final Report report;
        private final List<Changes> all;

        private Inspection(Report report, List<Changes> all) {
            this.report = report;
            this.all = all;
        }

        Report report() {
            return report;
        }

        /** Saves every change, and gives the months that they touch. */
        Set<Touch> saveAs(long revision) {
            Set<Touch> touches = new HashSet<>();
            for (Changes some : all) {
                for (Change change : some.changes()) {
                    change.saveAsRevision().accept(revision);
                    String source = change.tally().file().replace(".csv", "");
                    change.reach().forEach(reach -> touches.add(Touch.of(revision, some.activity(), source, reach)));
                }
            }
            return touches;
        }
    }

    private final PartyStore parties;
    private final FactStores stores;
    private final RowStore rows;
    private final TariffStore tariffs;
    private final Revisions revisions;

    Inspector(PartyStore parties, FactStores stores, RowStore rows, TariffStore tariffs, Revisions revisions) {
        this.parties = parties;
        this.stores = stores;
        this.rows = rows;
        this.tariffs = tariffs;
        this.revisions = revisions;
    }

    /** Every file is read first. Comparing with the stores waits until all of them have proved sound. */
    Inspection inspect(List<InputFile> files) {
        revisions.holdStill();
        Parties known = parties.load();
        var intake = new Intake(files, known);
        if (intake.hasNoKnownFile()) {
            intake.findings().fault(Finding.inFile(files.get(0).name(), Text.of("import.no-known-file")));
        }
        FactRows prices = intake.prices(rows.load(PricesFile.FILE, GasPeriod.ALWAYS));
        List<Supplier<Changes>> comparisons = new ArrayList<>();
        comparisons.add(() -> new Changes(Optional.empty(), parties.compare(known, intake.parties())));
        comparisons.add(() -> new Changes(Optional.empty(), List.of(rows.compare(PricesFile.FILE, prices))));
        stores.all().forEach(store -> comparisons.add(read(store, intake)));

        List<Changes> all = intake.findings().hasFaults()
                ? List.of()
                : comparisons.stream().map(Supplier::get).toList();
        Tariffs inForce = tariffs.load();
        all.forEach(some -> some.activity()
                .map(activity -> inForce.of(activity).versions())
                .ifPresent(versions -> warnOfDaysWithoutTariff(versions, some.changes(), intake.findings())));
        List<Change> changes =
                all.stream().flatMap(some -> some.changes().stream()).toList();
        return new Inspection(Report.of(revisions.current(), intake.findings(), changes), all);
    }

    /** Nobody runs such a month, so a row with a mistyped year would never be billed or missed. */
    private static void warnOfDaysWithoutTariff(List<TariffVersion> versions, List<Change> changes, Findings findings) {
        for (Change change : changes) {
            change.reach().stream()
                    .map(Reach::days)
                    .filter(days -> versions.stream()
                            .noneMatch(version -> version.period().overlaps(days)))
                    .min(comparing(GasPeriod::from))
                    .ifPresent(days ->
                            findings.warn(Finding.inFile(change.tally().file(), Text.of("import.no-tariff", days))));
        }
    }

    private static <F> Supplier<Changes> read(FactStore<F> store, Intake intake) {
        F known = store.known();
        F facts = intake.read(store.activity(), known);
        return () -> new Changes(Optional.of(store.activity().kind()), store.compare(known, facts));
    }
}
