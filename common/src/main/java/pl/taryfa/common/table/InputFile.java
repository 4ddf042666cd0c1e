package pl.taryfa.common.table;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A named file that can be read more than once. */
public record InputFile(String name, Source source) {

    @FunctionalInterface
    public interface Source {
        InputStream open() throws IOException;
    }

    public static InputFile of(String name, byte[] content) {
        return new InputFile(name, () -> new ByteArrayInputStream(content));
    }

    public static InputFile of(Path path) {
        return new InputFile(path.getFileName().toString(), () -> Files.newInputStream(path));
    }

    /** A file shipped inside the product, found relative to a class. */
    public static InputFile shipped(Class<?> owner, String resource) {
        return new InputFile(resource, () -> requireNonNull(owner.getResourceAsStream(resource), resource));
    }

    public byte[] bytes() {
        try (InputStream content = source.open()) {
            return content.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
