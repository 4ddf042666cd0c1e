package pl.taryfa.web.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.imports.Intake;
import pl.taryfa.web.tariffs.Tariffs;
import pl.taryfa.web.vat.VatRates;

/** A folder's files, read and ready to be priced: the way of an upload and a run, with no store between them. */
final class FolderPricing {

    private static final String TARIFFS = "tariffs";

    /** A spreadsheet keeps {@code ~$name.xlsx} beside a workbook that is open. */
    private static final Pattern HIDDEN_OR_LOCK = Pattern.compile("\\.|~\\$");

    private final Intake intake;
    private final Tariffs tariffs;
    private final FactRows prices;
    private final FactRows cases;
    private final VatRates vatRates;
    private final Map<ActivityKind, Function<GasMonth, Activity.Pricing>> activities =
            new EnumMap<>(ActivityKind.class);

    FolderPricing(Path folder) throws IOException {
        List<InputFile> files = filesIn(folder);
        Predicate<InputFile> ofVat = file -> VatRates.layout().isNameOf(file.name());
        intake = new Intake(files.stream().filter(ofVat.negate()).toList(), Parties.NONE);
        vatRates = VatRates.in(
                new InputSet(files.stream().filter(ofVat).toList(), List.of(VatRates.layout()), intake.findings()));
        List<InputFile> tariffFiles = filesIn(folder.resolve(TARIFFS)).stream()
                .map(file -> new InputFile(TARIFFS + "/" + file.name(), file.source()))
                .toList();
        tariffs = Tariffs.shipped().with(tariffFiles, intake.findings());
        prices = intake.prices(FactRows.NONE);
        cases = intake.cases(FactRows.NONE);
        Activities.installed().forEach(this::read);
        if (intake.hasNoKnownFile()) {
            intake.findings().warn(Finding.inFile(folder.toString(), Text.of("import.no-known-file")));
        }
    }

    Findings findings() {
        return intake.findings();
    }

    VatRates vatRates() {
        return vatRates;
    }

    Parties parties() {
        return intake.parties();
    }

    Activity.Pricing pricing(ActivityKind activity, GasMonth month) {
        return requireNonNull(activities.get(activity)).apply(month);
    }

    private <F> void read(Activity<F> activity) {
        TariffSchedule inForce = tariffs.of(activity.kind());
        F facts = intake.read(activity, activity.noFacts(), inForce);
        activities.put(
                activity.kind(),
                month -> activity.withCases(
                        activity.pricing(facts, month, inForce, new Prices(prices, activity.priceDays(month))),
                        cases,
                        month.period(),
                        inForce));
    }

    private static List<InputFile> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.filter(path -> !Files.isDirectory(path)
                            && !HIDDEN_OR_LOCK
                                    .matcher(path.getFileName().toString())
                                    .lookingAt())
                    .sorted()
                    .map(InputFile::of)
                    .toList();
        }
    }
}
