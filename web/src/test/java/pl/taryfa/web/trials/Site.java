package pl.taryfa.web.trials;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.taryfa.db.Database;
import pl.taryfa.db.LocalPostgres;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.FilledDemo;
import pl.taryfa.web.testing.Postgres;
import pl.taryfa.web.testing.Program;
import pl.taryfa.web.testing.Users;

/** A PostgreSQL server in a folder, on which trials make databases and start nodes. */
final class Site implements AutoCloseable {
    private final Path folder;
    private final LocalPostgres postgres;
    private final List<Program> nodes = new ArrayList<>();

    Site(Path folder) throws IOException {
        this.folder = folder;
        this.postgres = Postgres.startIn(folder.resolve("postgres"));
    }

    Database newDatabase(String name) throws SQLException {
        try (Connection connection = postgres.database().connect()) {
            connection.createStatement().execute("create database " + name);
        }
        return new Database(
                postgres.jdbcUrl().replaceFirst("postgres$", name), LocalPostgres.USER, postgres.password());
    }

    /** The settings for a node on one of its databases, and some more. */
    Map<String, String> settings(Database database, Map<String, String> more) {
        Map<String, String> settings = new HashMap<>(more);
        settings.putAll(Postgres.settings(database));
        settings.put("TARYFA_SECRETKEY", postgres.secretKey());
        return settings;
    }

    /** A node that starts quickly, at a cost in speed. */
    Program serve(Database database, Map<String, String> more) throws IOException {
        return keep(FilledDemo.start(folder, settings(database, more), "serve"));
    }

    /** Signed in, on a new installation whose drafts then need no review or approval. */
    static Client firstAdmin(Program node) {
        Client admin = new Client(node.address()).accept(node.firstAdminLink(), "admin", Users.PASSWORD);
        dropControls(admin);
        return admin;
    }

    static void dropControls(Client admin) {
        admin.form("/admin/controls", "percent", "1000", "minimum", "1000000000");
    }

    Program keep(Program node) {
        nodes.add(node);
        return node;
    }

    /** Kills every process of the server at once, and starts it again. */
    void crashDatabase() throws IOException {
        long pid = Long.parseLong(Files.readAllLines(folder.resolve("postgres/database/postmaster.pid"))
                .get(0));
        ProcessHandle postmaster = ProcessHandle.of(pid).orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(postmaster), postmaster.descendants()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        await().until(() ->
                all.stream().allMatch(process -> process.info().command().isEmpty()));
        await().atMost(Duration.ofMinutes(1)).ignoreExceptions().untilAsserted(postgres::ensureRunning);
    }

    @Override
    public void close() {
        nodes.forEach(Program::close);
        postgres.close();
    }
}
