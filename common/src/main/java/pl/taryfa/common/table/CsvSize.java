package pl.taryfa.common.table;

import java.io.IOException;
import java.io.InputStream;

/** Refuses a text file that is past a limit, in one pass over its bytes and before any of it is parsed. */
final class CsvSize {

    private CsvSize() {}

    static void require(InputFile file) throws IOException {
        byte[] chunk = new byte[1 << 16];
        long size = 0;
        long rowStart = 0;
        long feeds = 0;
        long returns = 0;
        try (InputStream bytes = file.source().open()) {
            for (int count = bytes.read(chunk); count > 0; count = bytes.read(chunk)) {
                for (int i = 0; i < count; i++) {
                    if (chunk[i] == '\n') {
                        feeds++;
                        rowStart = size + i;
                    } else if (chunk[i] == '\r') {
                        returns++;
                        rowStart = size + i;
                    }
                }
                size += count;
                Limits.requireSize(size, Limits.CSV_MEGABYTES, "table.too-large");
                Limits.requireSize(size - rowStart, Limits.ROW_MEGABYTES, "table.row-too-long");
                Limits.requireRows(Math.max(feeds, returns), Limits.ROWS);
            }
        }
    }
}
