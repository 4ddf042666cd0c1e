package pl.taryfa.web.imports;

import static java.util.function.Function.identity;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyFiles;

/** The one way in for files, whether they are uploaded or priced from a folder. It needs no database. */
public final class Intake {

    private final InputSet input;
    private final PartyFiles parties;

    public Intake(List<InputFile> files, Parties known) {
        input = new InputSet(files, layouts());
        parties = new PartyFiles(input, known);
    }

    public static List<Layout> layouts() {
        Stream<Layout> ofActivities = Activities.installed().stream().flatMap(activity -> activity.layouts().stream());
        return Stream.of(PartyFiles.LAYOUTS.stream(), Stream.of(PricesFile.FILE.layout()), ofActivities)
                .flatMap(identity())
                .toList();
    }

    public Parties parties() {
        return parties.inFiles();
    }

    /** Reads the prices, adding to the findings. */
    public FactRows prices(FactRows known) {
        return PricesFile.read(input, known);
    }

    /** Reads one activity's files, adding to the findings. */
    public <F> F read(Activity<F> activity, F known) {
        return activity.read(input, parties.contractsOf(activity.kind()), known);
    }

    public boolean hasNoKnownFile() {
        return input.isEmpty();
    }

    public Findings findings() {
        return input.findings();
    }
}
