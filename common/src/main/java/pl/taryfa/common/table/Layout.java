package pl.taryfa.common.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A kind of input file and its columns, which a file may have in any order. */
public record Layout(String fileName, List<Column<?>> columns) {

    public static Layout of(String fileName, Column<?>... columns) {
        return new Layout(fileName, List.of(columns));
    }

    /** The column under a header, whatever its letter case, with spaces or hyphens for underscores. */
    Optional<Column<?>> column(String header) {
        String name =
                Cells.tidy(header).toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }
}
