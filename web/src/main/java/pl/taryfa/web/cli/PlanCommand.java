package pl.taryfa.web.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Plan;
import pl.taryfa.common.sales.Planner;
import pl.taryfa.common.sales.Profile;
import pl.taryfa.common.sales.Quote;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.tariffs.Tariffs;

@Command(
        name = "plan",
        description =
                "Print, as CSV, the cheapest firm yearly, quarterly, monthly and daily bookings that cover a profile. Needs no database.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:The plan is printed.", "2:A fault in the input, or a day with flow has no tariff."})
final class PlanCommand implements Callable<Integer> {
    private static final List<String> COLUMNS = List.of("product", "from", "to", "capacity_kwh_h");

    @Mixin
    private final Console console = new Console();

    @Parameters(paramLabel = "PROFILE.csv", description = "The columns gas_day and peak_kwh_h.")
    private Path file;

    @Option(
            names = "--group",
            required = true,
            paramLabel = "GROUP",
            description = "The point's tariff group, such as Ewy.")
    private String group;

    @Option(names = "--tariff", paramLabel = "FILE", description = "A further tariff. It can be given more than once.")
    private List<Path> tariffFiles = new ArrayList<>();

    @Override
    public Integer call() {
        return console.run(this::plan);
    }

    private int plan() throws IOException {
        var findings = new Findings();
        Tariffs tariffs = Tariffs.shipped()
                .with(tariffFiles.stream().map(console::existingFile).toList(), findings);
        Optional<Profile> profile = Profile.read(console.existingFile(file), findings);
        if (!console.report(findings)) {
            return Taryfa.FAULT;
        }
        Plan plan = Activities.installed().stream()
                .flatMap(activity -> plannerOf(activity, tariffs).stream())
                .findFirst()
                .orElseThrow()
                .inGroup(group, profile.orElseThrow());
        console.table(Stream.concat(
                Stream.of(withNet(COLUMNS.stream(), "net_pln")),
                plan.bookings().stream().map(PlanCommand::cellsOf)));
        Stream.concat(profile.orElseThrow().gaps().stream(), plan.remarks().stream())
                .forEach(remark -> console.warn(remark.in(console.language())));
        Money net = Quote.of(plan.bookings()).net();
        console.note(Text.of("planner.total", net));
        if (!plan.peakAllYear().isEmpty()) {
            Money peak = Quote.of(plan.peakAllYear()).net();
            console.note(Text.of("planner.saving", peak, peak.minus(net)));
        }
        return ExitCode.OK;
    }

    private static <F> Optional<Planner> plannerOf(Activity<F> activity, Tariffs tariffs) {
        return activity.catalogue(activity.noFacts(), tariffs.of(activity.kind()))
                .planner();
    }

    private static List<String> cellsOf(Deal booking) {
        Map<String, String> cells = booking.source().cells();
        return withNet(
                COLUMNS.stream().map(column -> cells.getOrDefault(column, "")),
                Quote.of(List.of(booking)).net().toString());
    }

    private static List<String> withNet(Stream<String> cells, String net) {
        return Stream.concat(cells, Stream.of(net)).toList();
    }
}
