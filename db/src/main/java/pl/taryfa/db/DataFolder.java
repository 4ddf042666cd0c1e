package pl.taryfa.db;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;

/** The folder that holds a local database, locked for one process at a time and closed to other users. */
final class DataFolder implements Closeable {

    private static final String PASSWORD_FILE = "database-password";
    private static final int SECRET_BYTES = 32;

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataFolder lock(Path folder) throws IOException {
        Files.createDirectories(folder, permissions("rwx------"));
        Path root = folder.toRealPath();
        FileChannel lock =
                FileChannel.open(root.resolve("taryfa.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock(lock)) {
            lock.close();
            throw new DatabaseException(
                    "Another Taryfa is running on %s. Stop it, or choose another folder with --data.".formatted(root));
        }
        return new DataFolder(root, lock);
    }

    Path root() {
        return root;
    }

    Path cluster() {
        return clusterIn(root);
    }

    static Path clusterIn(Path root) {
        return root.resolve("database");
    }

    static Path pidFileIn(Path root) {
        return clusterIn(root).resolve("postmaster.pid");
    }

    Path log() {
        return root.resolve("postgresql.log");
    }

    Path passwordFile() {
        return root.resolve(PASSWORD_FILE);
    }

    static String passwordIn(Path root) throws IOException {
        return Files.readString(root.resolve(PASSWORD_FILE)).strip();
    }

    void makeUpPassword() throws IOException {
        makeUpSecret(passwordFile());
    }

    /** Made up when it is first asked for. */
    String secretKey() throws IOException {
        Path file = root.resolve("secret-key");
        if (!Files.exists(file)) {
            makeUpSecret(file);
        }
        return Files.readString(file).strip();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private void makeUpSecret(Path file) throws IOException {
        byte[] secret = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(secret);
        Path staging = Files.createTempFile(root, "secret", "", permissions("rw-------"));
        Files.writeString(staging, HexFormat.of().formatHex(secret), StandardOpenOption.SYNC, StandardOpenOption.WRITE);
        Files.move(staging, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static FileAttribute<Set<PosixFilePermission>> permissions(String mode) {
        return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode));
    }
}
