package pl.taryfa.common.tariff;

import java.util.Locale;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.SheetCell;
import pl.taryfa.common.text.Text;

/** One value of a tariff as either form of file gives it, not yet understood. */
record Stated(Spot parameter, Spot key, Spot value, Spot unit, Spot clause, Spot note) {
    /** The parameter whose keys say what the version is. */
    static final String HEADING = "tariff";

    static final String ACTIVITY = "activity";
    static final String NAME = "name";
    static final String FROM = "from";
    static final String TO = "to";
    static final String DECISION = "decision";

    /** Many times the largest tariff. */
    static final int MOST = 5_000;

    /** A cell, and where it is. */
    record Spot(SheetCell cell, long row, String column) {

        String text() {
            return cell.text();
        }

        boolean isEmpty() {
            return cell.isEmpty();
        }

        /** The same place, taken to say something else. */
        Spot saying(String text) {
            return new Spot(new SheetCell(text, cell.type()), row, column);
        }

        Finding finding(String file, Text cause) {
            return new Finding(file, row, column, cause);
        }
    }

    static String identity(String parameter, String key) {
        return (parameter + " " + key).strip().toLowerCase(Locale.ROOT);
    }

    String identity() {
        return identity(parameter.text(), key.text());
    }

    boolean isHeading() {
        return parameter.text().equalsIgnoreCase(HEADING);
    }
}
