package pl.taryfa.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs that the jar carries, unpacked into a folder. */
record Binaries(Path home) {

    static final String MAJOR_VERSION = "18";

    private static final String VERSION = MAJOR_VERSION + ".4";
    private static final int OWNER_MAY_EXECUTE = 0b001_000_000;

    /** Unpacks them unless that was done before. A folder that has its final name is complete. */
    static Binaries in(Path folder) throws IOException {
        Path home = folder.resolve("postgresql-" + VERSION);
        if (!Files.isDirectory(home)) {
            Path staging = Files.createTempDirectory(folder, "unpacking");
            try (var archive = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(bundled())))) {
                unpack(archive, staging);
            }
            Files.move(staging, home, StandardCopyOption.ATOMIC_MOVE);
        }
        return new Binaries(home);
    }

    Path program(String name) {
        return home.resolve("bin").resolve(name);
    }

    /** Runs one of the programs to its end, and fails with its output if it does. */
    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(asOrdinaryUser());
        command.add(program(program).toString());
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        // On macOS the server stops at once if it inherits no valid locale.
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            String advice =
                    isRoot() ? "\nAs root this needs user namespaces; if they are off, run as an ordinary user." : "";
            throw new DatabaseException("PostgreSQL's %s failed:\n%s%s".formatted(program, output.strip(), advice));
        }
    }

    /** PostgreSQL refuses to run as root. In a user namespace of its own it is not root, yet its files stay ours. */
    private static List<String> asOrdinaryUser() {
        return isRoot() ? List.of("unshare", "--user") : List.of();
    }

    private static boolean isRoot() {
        return "root".equals(System.getProperty("user.name"));
    }

    private static InputStream bundled() {
        String system =
                System.getProperty("os.name", "").startsWith("Mac") ? "darwin" : System.getProperty("os.name", "");
        String processor = System.getProperty("os.arch", "").equals("aarch64") ? "arm_64" : "x86_64";
        String name = "/postgres-%s-%s.txz".formatted(system.toLowerCase(Locale.ROOT), processor);
        InputStream archive = Binaries.class.getResourceAsStream(name);
        if (archive == null) {
            throw new DatabaseException(
                    "This jar carries no PostgreSQL for %s on %s. Build it on this kind of machine, or set SPRING_DATASOURCE_URL."
                            .formatted(system, processor));
        }
        return archive;
    }

    private static void unpack(TarArchiveInputStream archive, Path target) throws IOException {
        for (TarArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
            if (entry.isDirectory()) {
                continue;
            }
            Path path = entry.resolveIn(target);
            Files.createDirectories(path.getParent());
            if (entry.isSymbolicLink()) {
                Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
            } else {
                Files.copy(archive, path);
                boolean executable = (entry.getMode() & OWNER_MAY_EXECUTE) != 0;
                Files.setPosixFilePermissions(
                        path, PosixFilePermissions.fromString(executable ? "rwx------" : "rw-------"));
            }
        }
    }
}
