package pl.taryfa.common.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import pl.taryfa.common.text.Refusal;

/**
 * Refuses a workbook that is past a limit, or whose rows would not fit in memory, before any of it is parsed. The sizes
 * that its archive declares give a quick answer; what really unpacks is then counted too.
 */
final class WorkbookSize {

    /** The last four bytes read, as one number, where a row ends and where a cell's address starts. */
    private static final int ROW_END = window("row>");

    private static final int ADDRESS = window(" r=\"");
    private static final int LONGEST_COLUMN_NAME = 3;
    private static final int OUTSIDE_ADDRESS = -1;

    private long unpacked;
    private long shared;

    private WorkbookSize() {}

    /** The workbook's bytes. Those of its sheets are shown to {@code merged} on the way. */
    static byte[] require(InputFile file, MergedCells merged) throws IOException {
        byte[] content;
        try (InputStream bytes = file.source().open()) {
            content = bytes.readNBytes(Math.toIntExact(Limits.WORKBOOK_MEGABYTES * Limits.MEGABYTE + 1));
        }
        Limits.requireSize(content.length, Limits.WORKBOOK_MEGABYTES, "table.too-large");
        try (ZipFile archive = ZipFile.builder().setByteArray(content).get()) {
            List<ZipArchiveEntry> parts = Collections.list(archive.getEntries());
            var declared = new WorkbookSize();
            parts.forEach(part -> declared.add(part, Math.max(part.getSize(), 0)));
            var real = new WorkbookSize();
            for (ZipArchiveEntry part : parts) {
                try (InputStream bytes = archive.getInputStream(part)) {
                    real.count(part, bytes, isSheet(part) ? merged : new MergedCells());
                }
            }
        } catch (IOException e) {
            throw new Refusal("table.damaged-workbook");
        }
        return content;
    }

    private void add(ZipArchiveEntry part, long bytes) {
        unpacked += bytes;
        shared += isSheet(part) ? 0 : bytes;
        Limits.requireSize(unpacked, Limits.UNPACKED_MEGABYTES, "table.unpacks-too-large");
        Limits.requireSize(shared, Limits.SHARED_MEGABYTES, "table.too-much-text");
    }

    private void count(ZipArchiveEntry part, InputStream bytes, MergedCells merged) throws IOException {
        byte[] chunk = new byte[1 << 16];
        int window = 0;
        int letters = OUTSIDE_ADDRESS;
        long inRow = 0;
        for (int count = bytes.read(chunk); count > 0; count = bytes.read(chunk)) {
            add(part, count);
            for (int i = 0; i < count; i++) {
                window = (window << Byte.SIZE) | Byte.toUnsignedInt(chunk[i]);
                merged.accept(chunk[i]);
                inRow = window == ROW_END ? 0 : inRow + 1;
                letters = window == ADDRESS ? 0 : lettersAfter(letters, chunk[i]);
            }
            if (isSheet(part)) {
                // A sheet's rules and links follow its last row, and can be longer than any row.
                Limits.requireSize(inRow, 8 * Limits.ROW_MEGABYTES, "table.row-too-long");
            }
        }
    }

    /** The parser would make room for every column before a cell's, however far off that is. */
    private static int lettersAfter(int letters, byte next) {
        if (letters == OUTSIDE_ADDRESS || next < 'A') {
            return OUTSIDE_ADDRESS;
        }
        if (letters == LONGEST_COLUMN_NAME) {
            throw new Refusal("table.damaged-workbook");
        }
        return letters + 1;
    }

    private static boolean isSheet(ZipArchiveEntry part) {
        return part.getName().contains("worksheets/") || part.getName().endsWith("calcChain.xml");
    }

    private static int window(String fourLetters) {
        return fourLetters.chars().reduce(0, (window, letter) -> (window << Byte.SIZE) | letter);
    }
}
