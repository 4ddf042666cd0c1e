package pl.taryfa.web.trials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.db.Database;
import pl.taryfa.web.ksef.standin.Registry;
import pl.taryfa.web.ksef.standin.StandIn;
import pl.taryfa.web.operations.Integrity;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.Postgres;
import pl.taryfa.web.testing.Program;
import pl.taryfa.web.testing.Users;

/**
 * {@code ./taryfa faults}: bills some months through the API while the application, or PostgreSQL, is killed at a random
 * moment of each step, and requires the outcome of a calm run. Like any client, it repeats what was not answered.
 */
public final class Faults {
    enum Victim {
        NOBODY,
        APPLICATION,
        DATABASE
    }

    /** Each with the time within which its kill comes. */
    enum Step {
        UPLOAD(400),
        SAVE(400),
        RUN(900),
        ISSUE(900),
        SEND(500);

        private final int millis;

        Step(int millis) {
            this.millis = millis;
        }
    }

    /** So that a dead node's jobs are taken over in seconds. */
    static final Map<String, String> IMPATIENT = Map.of(
            "TARYFA_KSEF_INTERVAL",
            "200ms",
            "DBSCHEDULER_HEARTBEATINTERVAL",
            "500ms",
            "DBSCHEDULER_POLLINGINTERVAL",
            "100ms",
            "TARYFA_REMINDERS",
            "false");

    private static final Portfolio PORTFOLIO = new Portfolio(84);
    private static final int ROUNDS = 10;

    private final Site site;
    private final Path folder;
    private final Database database;
    private final JdbcClient jdbc;
    private final Random random;
    private final Supplier<Victim> victims;
    private Program node;
    private Client clerk;
    private int kills;
    private int cutShort;

    Faults(Site site, Path folder, String name, long seed, Supplier<Victim> victims) throws SQLException {
        this.site = site;
        this.folder = folder;
        this.database = site.newDatabase(name);
        this.jdbc = Postgres.jdbc(database);
        this.random = new Random(seed);
        this.victims = victims;
    }

    /** Takes a seed. Ten rounds of five steps make fifty kills of each victim. */
    public static void main(String... seed) throws Exception {
        Path folder = Files.createTempDirectory("taryfa-faults");
        try (var site = new Site(folder)) {
            List<String> calm = new Faults(site, folder, "calm", 0, () -> Victim.NOBODY).bill(ROUNDS);
            for (Victim victim : List.of(Victim.DATABASE, Victim.APPLICATION)) {
                String name = victim.name().toLowerCase(Locale.ROOT);
                var trial = new Faults(
                        site, folder, "killing_" + name, seed.length == 0 ? 1 : Long.parseLong(seed[0]), () -> victim);
                assertThat(trial.bill(ROUNDS)).isEqualTo(calm);
                System.out.printf(
                        "Killed the %s %d times, %d of them before a step had ended. All %d documents are those of the calm run.%n",
                        name, trial.kills, trial.cutShort, calm.size());
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** A month's first round brings its invoices, and its second their corrections. Gives every document. */
    List<String> bill(int rounds) throws Exception {
        try (var ksef = new StandIn(InstantSource.system())) {
            node = site.serve(database, IMPATIENT);
            Client admin = Site.firstAdmin(node);
            clerk = admin.invite("clerk", "CLERK", "", Users.PASSWORD).program();
            clerk.post(
                            clerk.upload(
                                                    "/api/v1/imports",
                                                    "files",
                                                    PORTFOLIO
                                                            .standingData(GasMonth.parse("2026-01"))
                                                            .subList(0, 1))
                                            .location()
                                    + "/save",
                            "")
                    .require(200);
            ksef.connect(admin, Portfolio.NIP);
            for (int round = 0; round < rounds; round++) {
                round(round);
            }
            node.close();
            assertThat(new Integrity(jdbc).faults()).isEmpty();
            assertThat(ksef.registry().arrivals().stream().map(Registry.Arrival::ksefNumber))
                    .containsExactlyInAnyOrderElementsOf(
                            column("select ksef_number from invoice left join ksef_delivery on invoice_id = id"));
            assertThat(column("select status from upload")).hasSize(rounds + 1).containsOnly("SAVED");
            assertThat(column("select status from billing_run")).hasSize(rounds).containsOnly("FINISHED");
            return column(
                    "select concat_ws(' ', number, contract, month, net_change, gross_change) from invoice order by id");
        }
    }

    private void round(int round) throws Exception {
        GasMonth month = GasMonth.parse("2026-01").plusMonths(round / 2);
        List<InputFile> all = PORTFOLIO.write(month, folder.resolve("files"));
        List<InputFile> files = round % 2 == 0 ? withHalfTheMetering(all) : all;
        String upload = step(
                Step.UPLOAD,
                round,
                () -> clerk.upload("/api/v1/imports", "files", files)
                        .require(201)
                        .location());
        step(
                Step.SAVE,
                round,
                () -> clerk.post(upload + "/save", "").require(200).text());
        String run = step(Step.RUN, round, () -> {
            String started = clerk.post("/api/v1/runs", "{'activity': 'transmission', 'month': '%s'}".formatted(month))
                    .require(201)
                    .location();
            assertThat(clerk.get(started).text()).contains("finished");
            return started;
        });
        step(
                Step.ISSUE,
                round,
                () -> clerk.post(run + "/issue", "{}").require(200).text());
        step(Step.SEND, round, () -> {
            assertThat(column("select state from ksef_delivery where receipt is null"))
                    .isEmpty();
            return "";
        });
    }

    /** Repeats a step under one key until it is acknowledged, and meanwhile kills someone. */
    private String step(Step step, int round, Callable<String> attempt) throws Exception {
        clerk.with("Idempotency-Key", step + "-" + round);
        CompletableFuture<String> done = CompletableFuture.supplyAsync(() -> await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(3))
                .ignoreExceptions()
                .until(attempt, Objects::nonNull));
        Victim victim = victims.get();
        if (victim != Victim.NOBODY) {
            Thread.sleep(random.nextInt(step.millis));
            kills++;
            cutShort += done.isDone() ? 0 : 1;
            kill(victim);
        }
        return done.get();
    }

    private void kill(Victim victim) throws IOException {
        if (victim == Victim.DATABASE) {
            site.crashDatabase();
            requireNoHalfImport();
        } else {
            node.kill();
            requireNoHalfImport();
            node = site.serve(database, IMPATIENT);
            clerk.at(node.address());
        }
    }

    /** The readings in the store are exactly those that the saved uploads reported as new. */
    private void requireNoHalfImport() {
        assertThat(column("""
                select (select count(reading) from transmission_metering, unnest(kwh) reading)
                    - (select coalesce(sum((tally ->> 'added')::int), 0) from upload, jsonb_array_elements(report -> 'tallies') tally
                       where status = 'SAVED' and tally ->> 'file' = 'metering.csv')
                """)).containsExactly("0");
    }

    private static List<InputFile> withHalfTheMetering(List<InputFile> files) {
        return files.stream()
                .map(file -> {
                    List<String> lines = new String(file.bytes(), UTF_8).lines().toList();
                    return file.name().equals("metering.csv")
                            ? InputFile.of(
                                    file.name(),
                                    String.join("\n", lines.subList(0, lines.size() / 2))
                                            .getBytes(UTF_8))
                            : file;
                })
                .toList();
    }

    private List<String> column(String query) {
        return jdbc.sql(query).query(String.class).list();
    }
}
