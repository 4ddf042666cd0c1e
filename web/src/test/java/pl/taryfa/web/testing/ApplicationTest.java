package pl.taryfa.web.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.cache.Cache;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.util.FileSystemUtils;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.db.LocalPostgres;
import pl.taryfa.web.imports.Imports;
import pl.taryfa.web.server.TaryfaApplication;

/** The whole application on a real PostgreSQL, shared by all such tests and emptied before each. */
@SpringBootTest(
        classes = {TaryfaApplication.class, MovableTime.class, QueryCounter.class},
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
public abstract class ApplicationTest {

    protected static final String CLERK = "clerk";

    protected static final String MONITORING_TOKEN = "a token for tests";
    protected static final Path DATA_FOLDER = Path.of("target", System.getProperty("database", "test-database"));
    protected static final LocalPostgres POSTGRES = startDatabase();

    @Autowired
    protected JdbcClient jdbc;

    @Autowired
    protected MovableTime time;

    @Autowired
    protected Imports imports;

    @Autowired
    private List<Cache> caches;

    @LocalServerPort
    private int port;

    @DynamicPropertySource
    static void useLocalDatabase(DynamicPropertyRegistry settings) {
        settings.add("spring.datasource.url", POSTGRES::jdbcUrl);
        settings.add("spring.datasource.username", () -> LocalPostgres.USER);
        settings.add("spring.datasource.password", POSTGRES::password);
        settings.add("taryfa.secret-key", POSTGRES::secretKey);
        settings.add("taryfa.monitoring-token", () -> MONITORING_TOKEN);
        settings.add("taryfa.reminders", () -> false);
        settings.add("taryfa.ksef.sending", () -> false);
        settings.add("taryfa.ksef.timeout", () -> "2s");
    }

    /** Only a superuser who switches triggers off can empty these tables. Truncating them would take ten times as long. */
    @BeforeEach
    protected void startEmptyOnTheFirstOfApril() {
        await("the last test's jobs")
                .until(() -> column("select task_name from scheduled_tasks").isEmpty());
        time.set("2026-04-01T06:00:00Z");
        caches.forEach(Cache::clear);
        jdbc.sql("""
                do $$
                declare name text;
                begin
                    set local session_replication_role = replica;
                    for name in select tablename from pg_tables where schemaname = 'public' and tablename !~ '^(databasechangelog|installation|scheduled_tasks)' loop
                        execute 'delete from ' || name;
                    end loop;
                    perform setval(format('%I', sequencename), start_value, false) from pg_sequences where schemaname = 'public' and increment_by = 1;
                end $$
                """).update();
    }

    /** Someone who has not signed in. */
    protected Client stranger() {
        return new Client("http://127.0.0.1:" + port);
    }

    protected Users users() {
        return new Users(jdbc, this::stranger);
    }

    protected void save(List<InputFile> files) {
        assertThat(imports.save(imports.check(files, CLERK), CLERK)).isTrue();
    }

    protected void save(InputFile... files) {
        save(List.of(files));
    }

    protected static InputFile file(String name, String... lines) {
        return InputFile.of(name, String.join("\n", lines).getBytes(UTF_8));
    }

    protected List<String> column(String sql) {
        return jdbc.sql(sql).query(String.class).list();
    }

    /** Runs tasks on a thread each, all released at once, and gives their results. */
    protected static <T> List<T> atOnce(List<Callable<T>> tasks) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
        var gate = new CyclicBarrier(tasks.size());
        try {
            List<Future<T>> running = tasks.stream()
                    .map(task -> threads.submit(() -> {
                        gate.await();
                        return task.call();
                    }))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> result : running) {
                results.add(result.get(2, TimeUnit.MINUTES));
            }
            return results;
        } finally {
            threads.shutdownNow();
        }
    }

    private static LocalPostgres startDatabase() {
        FileSystemUtils.deleteRecursively(DATA_FOLDER.toFile());
        try {
            LocalPostgres postgres = Postgres.startIn(DATA_FOLDER);
            SpringApplication.getShutdownHandlers().add(postgres::close);
            return postgres;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
