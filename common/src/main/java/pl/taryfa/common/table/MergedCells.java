package pl.taryfa.common.table;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds, as a sheet's bytes go by, the lowest range of cells that is merged across rows. The parser reports none. */
final class MergedCells {
    private static final long TAG =
            ByteBuffer.wrap("ergeCell".getBytes(StandardCharsets.US_ASCII)).getLong();
    private static final Pattern RANGE = Pattern.compile("[A-Z]+(\\d{1,7}):[A-Z]+(\\d{1,7})");
    private static final int LONGEST_TAG = 40;

    private long window;
    private @Nullable StringBuilder tag;
    private long firstRow;
    private String range = "";

    void accept(byte next) {
        window = (window << Byte.SIZE) | Byte.toUnsignedLong(next);
        if (window == TAG) {
            tag = new StringBuilder();
        } else if (tag != null && (next == '>' || tag.append((char) next).length() > LONGEST_TAG)) {
            note(RANGE.matcher(tag));
            tag = null;
        }
    }

    Optional<String> below(long row) {
        return firstRow > row ? Optional.of(range) : Optional.empty();
    }

    private void note(Matcher merged) {
        if (merged.find() && !merged.group(1).equals(merged.group(2)) && Long.parseLong(merged.group(1)) > firstRow) {
            firstRow = Long.parseLong(merged.group(1));
            range = merged.group();
        }
    }
}
