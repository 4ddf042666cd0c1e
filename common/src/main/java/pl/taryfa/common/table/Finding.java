package pl.taryfa.common.table;

import java.io.Serializable;
import java.util.StringJoiner;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;

/**
 * A fault or a warning, and where it is.
 *
 * @param row the line in the file, from 1; 0 if it concerns the whole file
 * @param column the column's name; empty if it concerns the whole row
 */
public record Finding(String file, long row, String column, Text cause) implements Serializable {
    public static Finding inFile(String file, Text cause) {
        return new Finding(file, 0, "", cause);
    }

    public String in(Language language) {
        var place = new StringJoiner(", ").add(file);
        if (row > 0) {
            place.add(Text.of("table.row", row).in(language));
        }
        if (!column.isEmpty()) {
            place.add(Text.of("table.column", column).in(language));
        }
        return place + ": " + cause.in(language);
    }
}
