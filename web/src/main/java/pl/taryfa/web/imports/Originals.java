package pl.taryfa.web.imports;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.FileSystemUtils;
import pl.taryfa.common.table.InputFile;

/** The files of each upload exactly as they came, in the order of its file names. They pass through memory a part at a time. */
@Repository
class Originals {
    private static final int PART_BYTES = 4 * 1024 * 1024;

    /** An upload's files, on disk for as long as this is open, since each is read several times. */
    record Copies(Path folder, List<InputFile> files) implements AutoCloseable {
        @Override
        public void close() {
            FileSystemUtils.deleteRecursively(folder.toFile());
        }
    }

    private final JdbcClient jdbc;

    Originals(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void keep(Upload upload, List<InputFile> files) {
        for (int ordinal = 0; ordinal < files.size(); ordinal++) {
            try (InputStream content = files.get(ordinal).source().open()) {
                keep(upload, ordinal, content);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    Copies of(Upload upload) {
        try {
            var copies = new Copies(Files.createTempDirectory("taryfa-upload"), new ArrayList<>());
            try {
                copyAll(upload, copies);
            } catch (IOException | RuntimeException e) {
                copies.close();
                throw e;
            }
            return copies;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void write(Upload upload, int ordinal, OutputStream into) throws IOException {
        int part = 0;
        for (Optional<InputStream> next = part(upload, ordinal, part);
                next.isPresent();
                next = part(upload, ordinal, ++part)) {
            try (InputStream content = next.get()) {
                content.transferTo(into);
            }
        }
    }

    private void copyAll(Upload upload, Copies copies) throws IOException {
        for (int ordinal = 0; ordinal < upload.fileNames().size(); ordinal++) {
            Path copy = copies.folder().resolve(Integer.toString(ordinal));
            try (OutputStream into = new BufferedOutputStream(Files.newOutputStream(copy), PART_BYTES / 16)) {
                write(upload, ordinal, into);
            }
            copies.files()
                    .add(new InputFile(
                            upload.fileNames().get(ordinal), InputFile.of(copy).source()));
        }
    }

    /** An empty file has one part too. */
    private void keep(Upload upload, int ordinal, InputStream content) throws IOException {
        int part = 0;
        byte[] bytes;
        do {
            bytes = content.readNBytes(PART_BYTES);
            jdbc.sql("insert into upload_file (upload_id, ordinal, part, deflated, content) values (?, ?, ?, true, ?)")
                    .params(upload.id(), ordinal, part++, deflated(bytes))
                    .update();
        } while (bytes.length == PART_BYTES);
    }

    private Optional<InputStream> part(Upload upload, int ordinal, int part) {
        return jdbc.sql("select content, deflated from upload_file where upload_id = ? and ordinal = ? and part = ?")
                .params(upload.id(), ordinal, part)
                .<InputStream>query((row, number) -> {
                    var stored = new ByteArrayInputStream(row.getBytes("content"));
                    return row.getBoolean("deflated") ? new InflaterInputStream(stored) : stored;
                })
                .optional();
    }

    private static byte[] deflated(byte[] bytes) throws IOException {
        var deflater = new Deflater(Deflater.BEST_SPEED);
        var packed = new ByteArrayOutputStream();
        try (var stream = new DeflaterOutputStream(packed, deflater, PART_BYTES / 64)) {
            stream.write(bytes);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }
}
