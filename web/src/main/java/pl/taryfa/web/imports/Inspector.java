package pl.taryfa.web.imports;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.activity.FactStore;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.CaseFiles;
import pl.taryfa.common.cases.Timetable;
import pl.taryfa.common.facts.Change;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.Reach;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyLayouts;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.facts.Touch;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.tariffs.Tariffs;

/** Reads files against the stored facts, and works out what saving them would do. The caller holds the transaction. */
@Component
class Inspector {

    /**
     * Changes to one activity's facts or, with no activity, to those that all share.
     *
     * @param ofShared by a shared layout's name, the activity's days that its change touches
     */
    private record Changes(Optional<ActivityKind> activity, List<Change> changes, Map<String, Set<Reach>> ofShared) {
        static Changes shared(List<Change> changes) {
            return new Changes(Optional.empty(), changes, Map.of());
        }
    }

    /** The rows of the files that belong to no one activity. */
    private record Shared(FactRows prices, FactRows knownCases, FactRows cases) {}

    /** A report, and the means to act on it while the facts stand still. */
    static final class Inspection {

        private final Report report;
        private final List<Changes> all;
        private final boolean handsOver;

        private Inspection(Report report, List<Changes> all, boolean handsOver) {
            this.handsOver = handsOver;
            this.report = report;
            this.all = all;
        }

        Report report() {
            return report;
        }

        /** Whether a contract may go to another customer depends on its documents and orders too. */
        boolean restsOnFactsAlone() {
            return !handsOver;
        }

        /** Saves every change, and gives the months that they touch. */
        Set<Touch> saveAs(long revision) {
            all.forEach(some ->
                    some.changes().forEach(change -> change.saveAsRevision().accept(revision)));
            Set<Touch> touches = touches(revision, Change::reach);
            all.forEach(some -> some.ofShared()
                    .forEach((source, days) ->
                            days.forEach(reach -> touches.add(Touch.of(revision, some.activity(), source, reach)))));
            return touches;
        }

        /** The months under which the changed rows are listed. */
        Set<Touch> ofRows(long revision) {
            return touches(revision, Change::ofRows);
        }

        private Set<Touch> touches(long revision, Function<Change, Set<Reach>> days) {
            Set<Touch> touches = new HashSet<>();
            for (Changes some : all) {
                for (Change change : some.changes()) {
                    String source = change.tally().file().replace(".csv", "");
                    days.apply(change)
                            .forEach(reach -> touches.add(Touch.of(revision, some.activity(), source, reach)));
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
    private final Handover handover;

    Inspector(
            PartyStore parties,
            FactStores stores,
            RowStore rows,
            TariffStore tariffs,
            Revisions revisions,
            Handover handover) {
        this.handover = handover;
        this.parties = parties;
        this.stores = stores;
        this.rows = rows;
        this.tariffs = tariffs;
        this.revisions = revisions;
    }

    /** Every file is read first. Comparing with the stores waits until all of them have proved sound. */
    Inspection inspect(List<InputFile> files, Set<ActivityKind> own) {
        revisions.holdStill();
        Parties known = parties.load();
        Tariffs inForce = tariffs.load();
        var intake = new Intake(files, known, own);
        if (intake.hasNoKnownFile() && !intake.findings().hasFaults()) {
            intake.findings().fault(Finding.inFile(files.get(0).name(), Text.of("import.no-known-file")));
        }
        List<Contract> handedOver = handedOver(known.within(own), intake);
        handedOver.stream()
                .flatMap(contract -> handover.obstacleTo(contract).stream())
                .forEach(obstacle ->
                        intake.findings().fault(Finding.inFile(PartyLayouts.CONTRACTS.fileName(), obstacle)));
        FactRows knownCases = rows.load(CaseFiles.FILES, GasPeriod.ALWAYS);
        var shared = new Shared(
                intake.prices(rows.load(PricesFile.FILE, GasPeriod.ALWAYS)), knownCases, intake.cases(knownCases));
        List<Supplier<Changes>> comparisons = new ArrayList<>();
        comparisons.add(() -> Changes.shared(parties.compare(known.within(own), intake.parties())));
        comparisons.add(() -> compare(shared));
        own.stream().sorted().forEach(kind -> comparisons.add(read(stores.of(kind), intake, inForce.of(kind), shared)));

        List<Changes> all = intake.findings().hasFaults()
                ? List.of()
                : comparisons.stream().map(Supplier::get).toList();
        all.forEach(some -> some.activity()
                .map(activity -> inForce.of(activity).versions())
                .ifPresent(versions -> warnOfDaysWithoutTariff(versions, some.changes(), intake.findings())));
        List<Change> changes =
                all.stream().flatMap(some -> some.changes().stream()).toList();
        return new Inspection(Report.of(revisions.current(), intake.findings(), changes), all, !handedOver.isEmpty());
    }

    /** A price or a case touches only its own activity, and so reaches nothing here. */
    private Changes compare(Shared shared) {
        return Changes.shared(Stream.concat(
                        Stream.of(rows.compare(PricesFile.FILE, shared.prices())),
                        CaseFiles.FILES.stream().map(file -> rows.compare(file, shared.cases())))
                .map(change -> change.reaching(Set.of()))
                .toList());
    }

    private static List<Contract> handedOver(Parties known, Intake intake) {
        return intake.parties().contracts().values().stream()
                .filter(contract -> known.contracts().containsKey(contract.code())
                        && !known.contract(contract.code()).customer().equals(contract.customer()))
                .toList();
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

    /** Ending a contract cancels nothing, so what it holds after that would still be billed. */
    private static <F> void warnOfOrdersPastTheEnd(
            Intake intake, Activity<F> activity, F known, TariffSchedule inForce) {
        List<Contract> ending = intake.parties().contractsOf(activity.kind()).stream()
                .filter(contract -> contract.terms().ends().isPresent())
                .toList();
        List<Deal> held = ending.isEmpty()
                ? List.of()
                : activity.catalogue(known, inForce).held();
        for (Contract contract : ending) {
            String outlasting = held.stream()
                    .filter(deal -> deal.contract().equals(contract.code())
                            && deal.period().to().isAfter(contract.term().to()))
                    .map(Deal::code)
                    .distinct()
                    .sorted()
                    .collect(joining(", "));
            if (!outlasting.isEmpty()) {
                intake.findings()
                        .warn(Finding.inFile(
                                PartyLayouts.CONTRACTS.fileName(),
                                Text.of(
                                        "party.held-past-end",
                                        contract.code(),
                                        contract.term().to(),
                                        outlasting)));
            }
        }
    }

    private <F> Supplier<Changes> read(FactStore<F> store, Intake intake, TariffSchedule inForce, Shared shared) {
        Activity<F> activity = store.activity();
        F known = store.known();
        F facts = intake.read(activity, known, inForce);
        warnOfOrdersPastTheEnd(intake, activity, known, inForce);
        return () -> {
            Set<Reach> ofPrices = rows.compare(
                            PricesFile.FILE, PricesFile.only(activity.priceIndices(), shared.prices()))
                    .reach();
            Map<String, Set<Reach>> ofShared =
                    new HashMap<>(Map.of(PricesFile.FILE.layout().name(), store.reachOfPrices(known, ofPrices)));
            activity.standards()
                    .ifPresent(standards -> ofShared.putAll(CaseFiles.reach(
                            shared.knownCases(),
                            shared.cases(),
                            new Timetable(standards, inForce),
                            contract -> intake.isContractOf(activity.kind(), contract))));
            return new Changes(Optional.of(activity.kind()), store.compare(known, facts, inForce), ofShared);
        };
    }
}
