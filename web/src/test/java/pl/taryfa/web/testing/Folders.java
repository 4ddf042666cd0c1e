package pl.taryfa.web.testing;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Folders that tests make once and then copy. */
public final class Folders {
    public interface Making {
        void run() throws IOException;
    }

    private Folders() {}

    /** Whichever process comes first makes it, and the others wait. */
    public static synchronized void makeOnce(Path folder, Making making) throws IOException {
        Files.createDirectories(folder.getParent());
        try (var turn =
                FileChannel.open(Path.of(folder + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (!Files.exists(folder.resolve("made"))) {
                FileSystemUtils.deleteRecursively(folder);
                making.run();
                Files.createFile(folder.resolve("made"));
            }
        }
    }

    public static void copy(Path source, Path target) throws IOException {
        try (Stream<Path> paths = Files.walk(source)) {
            for (Path path : paths.toList()) {
                Files.copy(
                        path,
                        target.resolve(source.relativize(path)),
                        StandardCopyOption.COPY_ATTRIBUTES,
                        LinkOption.NOFOLLOW_LINKS);
            }
        }
    }
}
