package pl.taryfa.common.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A kind of input file and its columns, which a file may have in any order. */
public record Layout(String fileName, List<Column<?>> columns) {

    public static Layout of(String fileName, Column<?>... columns) {
        return new Layout(fileName, List.of(columns));
    }

    /**
     * True for its file name, also with a date or a browser's "(1)" added. A workbook of that name counts too, so that
     * it is refused as one rather than passed over.
     */
    boolean isNameOf(String name) {
        String stem = fileName.substring(0, fileName.lastIndexOf('.'));
        return name.matches("(?i)" + Pattern.quote(stem) + "[\\d ()._-]*\\.(csv|xlsx?)");
    }

    /** The column under a header, whatever its letter case, with spaces or hyphens for underscores. */
    Optional<Column<?>> column(String header) {
        String name =
                Cells.tidy(header).toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }
}
