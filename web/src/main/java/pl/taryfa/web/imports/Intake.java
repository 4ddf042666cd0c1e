package pl.taryfa.web.imports;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.cases.CaseFiles;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyFiles;
import pl.taryfa.web.tariffs.Tariffs;

/** The one way in for files, whether they are uploaded or priced from a folder. It needs no database. */
public final class Intake {

    private final InputSet input;
    private final PartyFiles parties;
    private final Set<ActivityKind> own;

    public Intake(List<InputFile> files, Parties known) {
        this(files, known, ActivityKind.all());
    }

    /** For someone with rights to some activities. A file or a row of any other is a fault. */
    Intake(List<InputFile> files, Parties known, Set<ActivityKind> own) {
        this.own = own;
        input = new InputSet(files.stream().filter(file -> isOpenTo(own, file)).toList(), layouts(own));
        files.stream()
                .filter(file -> !isOpenTo(own, file))
                .forEach(file -> input.findings().fault(Finding.inFile(file.name(), Text.of("rights.other-activity"))));
        parties = new PartyFiles(input, known, own);
    }

    /** The activities whose data some files can hold: if they are not all files of one's own activities, any of those. */
    static Set<ActivityKind> concerned(List<InputFile> files, Set<ActivityKind> own) {
        boolean allOwn = files.stream()
                .allMatch(file -> activityOf(file).filter(own::contains).isPresent());
        return allOwn
                ? files.stream().flatMap(file -> activityOf(file).stream()).collect(toSet())
                : own;
    }

    public static List<Layout> layouts() {
        return layouts(ActivityKind.all());
    }

    static List<Layout> layouts(Set<ActivityKind> own) {
        return Stream.of(
                        PartyFiles.LAYOUTS.stream(),
                        Activities.priceLayoutOf(own),
                        Activities.layoutsOf(own),
                        CaseFiles.layouts().stream())
                .flatMap(identity())
                .toList();
    }

    public Parties parties() {
        return parties.inFiles();
    }

    /** Reads the prices, adding to the findings. */
    public FactRows prices(FactRows known) {
        return PricesFile.read(input, known, Activities.priceIndicesOf(own));
    }

    /** Reads the cases and the announcements, adding to the findings. */
    public FactRows cases(FactRows known) {
        return CaseFiles.read(
                input,
                parties.contractsOf(own),
                known,
                contract -> parties.activityOf(contract)
                        .filter(own::contains)
                        .flatMap(kind -> Activities.of(kind).standards()));
    }

    /** Reads one activity's files against the shipped tariffs, adding to the findings. */
    public <F> F read(Activity<F> activity, F known) {
        return read(activity, known, Tariffs.shipped().of(activity.kind()));
    }

    /** The same, against the tariffs given. */
    public <F> F read(Activity<F> activity, F known, TariffSchedule tariffs) {
        return activity.read(input, parties.contractsOf(activity.kind()), known, tariffs);
    }

    boolean isContractOf(ActivityKind activity, String contract) {
        return parties.activityOf(contract).equals(Optional.of(activity));
    }

    public boolean hasNoKnownFile() {
        return input.isEmpty();
    }

    public Findings findings() {
        return input.findings();
    }

    private static boolean isOpenTo(Set<ActivityKind> own, InputFile file) {
        Predicate<Layout> names = layout -> layout.isNameOf(file.name());
        return layouts(own).stream().anyMatch(names) || layouts().stream().noneMatch(names);
    }

    private static Optional<ActivityKind> activityOf(InputFile file) {
        return Activities.ownerOf(layout -> layout.isNameOf(file.name()));
    }
}
