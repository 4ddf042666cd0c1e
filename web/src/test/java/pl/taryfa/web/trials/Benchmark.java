package pl.taryfa.web.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.db.Database;
import pl.taryfa.web.demo.Demo;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.Postgres;
import pl.taryfa.web.testing.Program;
import pl.taryfa.web.testing.Users;

/** {@code ./taryfa benchmark}: Taryfa and plain PostgreSQL in turn, on the same files and the same database server. */
public final class Benchmark {
    private static final GasMonth FIRST = GasMonth.parse("2026-01");
    private static final GasMonth MEASURED = GasMonth.parse("2027-01");
    private static final Portfolio TENFOLD = new Portfolio(10 * Portfolio.NATIONAL.points());
    private static final Map<String, String> HEAP =
            Map.of("JAVA_OPTS", "-Xmx512m " + Objects.toString(System.getenv("JAVA_OPTS"), ""));
    private static final String LAUNCHER =
            Path.of("..", "taryfa").toAbsolutePath().toString();
    private static final int FULL_MONTH = 744;

    /** How long a month took to be checked and saved, and then to be drafted too. */
    private record Billed(Duration imported, Duration drafted, String run) {}

    private final Path folder;
    private final Site site;
    private final Database baseline;

    private Benchmark(Path folder, Site site) throws SQLException {
        this.folder = folder;
        this.site = site;
        this.baseline = site.newDatabase("baseline");
    }

    /** The parts to run, all by default: {@code calculate}, {@code server} and {@code tenfold}. */
    public static void main(String... parts) throws Exception {
        List<String> chosen = List.of(parts.length == 0 ? new String[] {"calculate", "server", "tenfold"} : parts);
        Path folder = Files.createTempDirectory("taryfa-benchmark");
        try (var site = new Site(folder)) {
            var benchmark = new Benchmark(folder, site);
            for (String part : chosen) {
                switch (part) {
                    case "calculate" -> benchmark.calculate();
                    case "server" -> benchmark.server(Integer.getInteger("months", 24));
                    case "tenfold" -> benchmark.tenfold();
                    default -> throw new IllegalArgumentException("The parts are calculate, server and tenfold.");
                }
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void calculate() throws Exception {
        Path files = folder.resolve("one");
        Portfolio.NATIONAL.write(MEASURED, files);
        List<Stopwatch.Pair> pairs = new ArrayList<>();
        for (int run = 0; run < 5; run++) {
            pairs.add(new Stopwatch.Pair(
                    calculate(files, Portfolio.NATIONAL),
                    Baseline.of(files, baseline).whole()));
        }
        Stopwatch.report("calculate / baseline", pairs, 1);
    }

    /** On the demo, whose clock can be moved past both tariffs. Each month of 744 hours is set against the baseline. */
    private void server(int months) throws Exception {
        Database database = site.newDatabase("months");
        try (Program node = launch("demo", database)) {
            Client admin = new Client(node.address()).signIn("admin", Demo.PASSWORD);
            admin.form("/admin/clock", "date", "2028-01-02");
            Site.dropControls(admin);
            Client clerk =
                    new Client(node.address()).signIn("clerk", Demo.PASSWORD).program();
            List<Stopwatch.Pair> imports = new ArrayList<>();
            List<Stopwatch.Pair> drafts = new ArrayList<>();
            for (GasMonth month :
                    IntStream.range(0, months).mapToObj(FIRST::plusMonths).toList()) {
                Billed billed = bill(Portfolio.NATIONAL, month, clerk);
                if (month.hours() == FULL_MONTH) {
                    Baseline plain = Baseline.of(folder.resolve("month"), baseline);
                    imports.add(new Stopwatch.Pair(billed.imported(), plain.load()));
                    drafts.add(new Stopwatch.Pair(billed.drafted(), plain.whole()));
                }
                clerk.post(billed.run() + "/issue", "{}").require(200);
            }
            Stopwatch.report("import / baseline's load", imports, 1);
            Stopwatch.report("upload to drafts / baseline", drafts, 2);
            new PageLoad(node.address(), Postgres.jdbc(database), FIRST.plusMonths(months - 1)).measure();
        }
    }

    private void tenfold() throws Exception {
        Portfolio.NATIONAL.write(MEASURED, folder.resolve("one"));
        TENFOLD.write(MEASURED, folder.resolve("ten"));
        var pair = new Stopwatch.Pair(
                calculate(folder.resolve("ten"), TENFOLD), calculate(folder.resolve("one"), Portfolio.NATIONAL));
        Stopwatch.report("calculate, ten / one", List.of(pair), 12);
        try (Program node = launch("serve", site.newDatabase("tenfold"))) {
            Client clerk = Site.firstAdmin(node)
                    .invite("clerk", "CLERK", "", Users.PASSWORD)
                    .program();
            bill(Portfolio.NATIONAL, FIRST, clerk);
            Duration one = bill(Portfolio.NATIONAL, FIRST.plusMonths(4), clerk).drafted();
            Stopwatch.report(
                    "upload to drafts, ten / one",
                    List.of(new Stopwatch.Pair(
                            bill(TENFOLD, FIRST.plusMonths(6), clerk).drafted(), one)),
                    12);
        }
    }

    private Duration calculate(Path files, Portfolio portfolio) throws Exception {
        long start = System.nanoTime();
        var command = new Program(
                List.of(LAUNCHER, "calculate", files.toString(), "--month", MEASURED.toString()), folder, HEAP);
        assertThat(command.exitCode()).as(command.err()).isZero();
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        assertThat(command.out().lines().filter(line -> line.contains(",capacity,")))
                .hasSize(portfolio.points());
        return time;
    }

    private Billed bill(Portfolio portfolio, GasMonth month, Client clerk) throws Exception {
        List<InputFile> files = portfolio.write(month, folder.resolve("month"));
        Duration imported = Stopwatch.time(() -> clerk.post(
                        clerk.upload("/api/v1/imports", "files", files)
                                        .require(201)
                                        .location() + "/save",
                        "")
                .require(200));
        long start = System.nanoTime();
        String run = clerk.post("/api/v1/runs", "{'activity': 'transmission', 'month': '%s'}".formatted(month))
                .require(201)
                .location();
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofMinutes(10))
                .until(() -> !clerk.get(run).text().contains("running"));
        Duration drafted = imported.plusNanos(System.nanoTime() - start);
        assertThat(clerk.get(run).text()).contains("finished");
        assertThat(clerk.get(run + "/bills?size=500").json().findValuesAsString("state").stream()
                        .filter("draft"::equals))
                .hasSizeGreaterThanOrEqualTo(Math.min(portfolio.contracts(), 500));
        return new Billed(imported, drafted, run);
    }

    private Program launch(String command, Database database) throws IOException {
        return site.keep(
                new Program(List.of(LAUNCHER, command, "--port", "0"), folder, site.settings(database, HEAP)).ready());
    }
}
