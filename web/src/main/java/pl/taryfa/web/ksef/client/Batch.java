package pl.taryfa.web.ksef.client;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Invoices zipped, cut into parts and encrypted, for a batch session. */
final class Batch {
    /** Far below the 100 MB that KSeF takes, so that a part is sent within the time-out. */
    private static final int PART_BYTES = 5_000_000;

    private final byte[] zip;
    private final List<byte[]> parts = new ArrayList<>();

    Batch(List<Parcel> parcels, Ciphers ciphers) {
        zip = zipped(parcels);
        for (int start = 0; start < zip.length; start += PART_BYTES) {
            parts.add(ciphers.encrypt(Arrays.copyOfRange(zip, start, Math.min(start + PART_BYTES, zip.length))));
        }
    }

    /** The whole is described as it is in the clear, and the parts as they are encrypted. */
    Requests.BatchFile description() {
        return new Requests.BatchFile(
                zip.length,
                Ciphers.hash(zip),
                IntStream.rangeClosed(1, parts.size())
                        .mapToObj(ordinal ->
                                new Requests.BatchPart(ordinal, part(ordinal).length, Ciphers.hash(part(ordinal))))
                        .toList());
    }

    byte[] part(int ordinal) {
        return parts.get(ordinal - 1);
    }

    private static byte[] zipped(List<Parcel> parcels) {
        var bytes = new ByteArrayOutputStream();
        try (var archive = new ZipOutputStream(bytes)) {
            for (Parcel parcel : parcels) {
                archive.putNextEntry(new ZipEntry(parcel.fileName()));
                archive.write(parcel.xml());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
