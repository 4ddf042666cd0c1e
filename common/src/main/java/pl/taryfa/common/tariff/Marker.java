package pl.taryfa.common.tariff;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfa.common.table.SheetCell;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Language;

/**
 * The words that give the printed form of a tariff file its structure. A cell reads {@code Label [code]}, and only the
 * code counts, so that one file is read whatever its language.
 */
enum Marker implements Coded {
    /** Starts the rows that say what the version is. */
    TARIFF,
    /** Starts a table with a column for each parameter and a row for each key. */
    TABLE,
    /** Starts a list of single values. */
    VALUES,
    /** Starts the list of the clauses that hold the rules. */
    CLAUSES,
    VALUE,
    UNIT,
    CLAUSE,
    NOTE;

    /** These keep a spreadsheet from making a date of the name 1/2027 or the clause 4.2.1. */
    static final String BEFORE_NAME = "nr ";

    static final String BEFORE_CLAUSE = "pkt ";

    private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[\\]]*)]$");

    static Optional<Marker> in(SheetCell cell) {
        return Stream.of(values())
                .filter(marker -> cell.text().toLowerCase(Locale.ROOT).endsWith("[" + marker.code() + "]"))
                .findFirst();
    }

    /** A cell with no brackets is its own code. */
    static String codeIn(SheetCell cell) {
        Matcher bracketed = BRACKETED.matcher(cell.text());
        return bracketed.find() ? bracketed.group(1).strip() : cell.text();
    }

    static String labelled(String label, String code) {
        return label.equals(code) ? code : "%s [%s]".formatted(label, code);
    }

    String in(Language language) {
        return labelled(language.say("tariff-file." + code()), code());
    }

    boolean startsBlock() {
        return compareTo(CLAUSES) <= 0;
    }
}
