package pl.taryfa.db;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A real PostgreSQL server for one folder: on loopback only, behind a password, with fsync on, and keeping its data
 * when it is closed.
 */
public final class LocalPostgres implements AutoCloseable {

    public static final String USER = "taryfa";

    private static final String LOOPBACK = "127.0.0.1";

    /** In postmaster.pid, from 0. */
    private static final int PORT_LINE = 3;

    private final DataFolder folder;
    private final Binaries binaries;
    private final int port;
    private final String password;
    private final String secretKey;
    private boolean closed;

    private LocalPostgres(DataFolder folder) throws IOException {
        this.folder = folder;
        this.binaries = Binaries.in(folder.root());
        if (!Files.isDirectory(folder.cluster())) {
            createCluster(folder, binaries);
        }
        this.password = DataFolder.passwordIn(folder.root());
        this.secretKey = folder.secretKey();
        this.port = freePort();
    }

    /** Starts the server, first creating the database if the folder has none. */
    public static LocalPostgres start(Path dataFolder) {
        try {
            DataFolder folder = DataFolder.lock(dataFolder);
            try {
                var postgres = new LocalPostgres(folder);
                postgres.launch();
                return postgres;
            } catch (IOException | RuntimeException e) {
                folder.close();
                throw e;
            }
        } catch (IOException e) {
            throw new DatabaseException("The local database in %s cannot be opened: %s".formatted(dataFolder, e), e);
        }
    }

    /** The database that a Taryfa, or the server that it left behind, has running in a folder. */
    public static Optional<Database> runningIn(Path dataFolder) {
        try {
            if (!exists(dataFolder) || !isRunning(dataFolder.toRealPath())) {
                return Optional.empty();
            }
            int port = Integer.parseInt(
                    Files.readAllLines(DataFolder.pidFileIn(dataFolder)).get(PORT_LINE));
            return Optional.of(new Database(urlOf(port), USER, DataFolder.passwordIn(dataFolder)));
        } catch (IOException e) {
            throw new DatabaseException("The local database in %s cannot be opened: %s".formatted(dataFolder, e), e);
        }
    }

    /** True if a folder holds a database, running or not. */
    public static boolean exists(Path dataFolder) {
        return Files.isDirectory(DataFolder.clusterIn(dataFolder));
    }

    public Database database() {
        return new Database(jdbcUrl(), USER, password);
    }

    public String jdbcUrl() {
        return urlOf(port);
    }

    public String password() {
        return password;
    }

    /** A key that is kept beside the database and not in it, for the application to encrypt secrets with. */
    public String secretKey() {
        return secretKey;
    }

    /** Starts the server again, on the same port, if it has died. */
    public synchronized void ensureRunning() {
        try {
            if (!closed && !isRunning(folder.root())) {
                launch();
            }
        } catch (IOException e) {
            throw new DatabaseException("The local database did not start again: " + e, e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        try (folder) {
            stopIfRunning();
        } catch (IOException e) {
            throw new DatabaseException("The local database did not stop: " + e, e);
        }
    }

    /** The cluster gets its final name only when it is complete, so an interrupted first start does no harm. */
    private static void createCluster(DataFolder folder, Binaries binaries) throws IOException {
        folder.makeUpPassword();
        Path staging = Files.createTempDirectory(folder.root(), "creating");
        binaries.run(
                "initdb",
                "--pgdata=" + staging,
                "--username=" + USER,
                "--pwfile=" + folder.passwordFile(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C");
        Files.move(staging, folder.cluster(), StandardCopyOption.ATOMIC_MOVE);
    }

    private void launch() throws IOException {
        requireSameMajorVersion();
        stopIfRunning();
        Files.deleteIfExists(DataFolder.pidFileIn(folder.root()));
        String settings =
                "-p %d -c listen_addresses=%s -c unix_socket_directories='' -c fsync=on".formatted(port, LOOPBACK);
        control("start", "--log=" + folder.log(), "--options=" + settings);
    }

    private void requireSameMajorVersion() throws IOException {
        String stored = Files.readString(folder.cluster().resolve("PG_VERSION")).strip();
        if (!stored.equals(Binaries.MAJOR_VERSION)) {
            throw new DatabaseException(
                    "The data in %s is from PostgreSQL %s, and this Taryfa carries %s. Back it up with the Taryfa that made it, and restore that into a new folder."
                            .formatted(folder.cluster(), stored, Binaries.MAJOR_VERSION));
        }
    }

    /** Also stops a server that outlived a killed Taryfa. */
    private void stopIfRunning() throws IOException {
        if (isRunning(folder.root())) {
            control("stop", "--mode=fast");
        }
    }

    /** After a reboot the recorded process number may belong to something else. */
    private static boolean isRunning(Path root) throws IOException {
        Path pidFile = DataFolder.pidFileIn(root);
        return Files.exists(pidFile)
                && Files.readAllLines(pidFile).stream()
                        .limit(1)
                        .filter(line -> line.matches("\\d+"))
                        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                        .flatMap(process -> process.info().command().stream())
                        .anyMatch(command -> Path.of(command).startsWith(root));
    }

    private void control(String action, String... options) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of(action, "--pgdata=" + folder.cluster(), "--wait", "--timeout=600"));
        arguments.addAll(List.of(options));
        binaries.run("pg_ctl", arguments.toArray(String[]::new));
    }

    private static String urlOf(int port) {
        return "jdbc:postgresql://%s:%d/postgres".formatted(LOOPBACK, port);
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
