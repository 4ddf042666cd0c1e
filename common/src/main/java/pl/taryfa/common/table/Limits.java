package pl.taryfa.common.table;

import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** How much one file may hold. Ten national months of metering are 7.8 million rows and some 300 MB as CSV. */
public final class Limits {

    static final long MEGABYTE = 1024 * 1024;

    public static final int CSV_MEGABYTES = 500;
    public static final int WORKBOOK_MEGABYTES = 100;
    public static final int UNPACKED_MEGABYTES = 1_000;

    /** Of a workbook's parts other than its sheets, such as its texts, which are held in memory whole. */
    static final int SHARED_MEGABYTES = 64;

    static final int ROW_MEGABYTES = 1;

    public static final int ROWS = 10_000_000;

    /** Rows that are each kept in memory. Metering is folded into days as it comes, and counts one for each. */
    public static final int KEYED_ROWS = 500_000;

    public static final int CELL_CHARACTERS = 256;

    /** Of one sheet, the empty ones before a row's last too, for which the parser makes room. */
    static final int WORKBOOK_CELLS = 50_000_000;

    /** How far down a sheet is searched for anything at all. */
    static final int ROWS_BEFORE_ANY = 1_000;

    private Limits() {}

    public static Text stated() {
        return Text.of(
                "table.limits",
                CSV_MEGABYTES,
                WORKBOOK_MEGABYTES,
                UNPACKED_MEGABYTES,
                ROWS,
                KEYED_ROWS,
                CELL_CHARACTERS);
    }

    static void requireSize(long bytes, int megabytes, String otherwiseKey) {
        if (bytes > megabytes * MEGABYTE) {
            throw new Refusal(otherwiseKey, megabytes);
        }
    }

    public static void requireRows(long rows, int most) {
        if (rows > most) {
            throw new Refusal("table.too-many-rows", most);
        }
    }
}
