package pl.taryfa.common.tariff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.Limits;
import pl.taryfa.common.table.Line;
import pl.taryfa.common.table.Sheet;
import pl.taryfa.common.text.Text;

/** Reads the printed form of a tariff file, block by block. A value that is left empty is not set. */
final class PrintedReader {
    private static final int LETTERS = 26;
    private static final Pattern BLANK = Pattern.compile("[-–—]?");

    private final String file;
    private final boolean ofCommas;
    private final Findings findings;
    private final List<Stated> all = new ArrayList<>();
    private Marker block = Marker.TARIFF;
    private Line header;
    private Line units;

    private PrintedReader(String file, Sheet sheet, Findings findings) {
        this.ofCommas = sheet.isOfCommas();
        this.file = file;
        this.findings = findings;
        this.header = sheet.header();
        this.units = sheet.header();
    }

    /** 1 for the row that this form starts with. */
    static int likeness(Line line) {
        return is(Marker.TARIFF, line, 0) && is(Marker.VALUE, line, 1) ? 1 : 0;
    }

    static List<Stated> read(String file, Sheet sheet, Findings findings) throws IOException {
        var reader = new PrintedReader(file, sheet, findings);
        sheet.forEachLine(reader::read);
        sheet.warnings().forEach(warning -> findings.warn(Finding.inFile(file, warning)));
        return reader.all;
    }

    private void read(Line line) {
        Limits.requireRows(Math.max(all.size(), line.number()), Stated.MOST);
        Optional<Marker> starting = Marker.in(line.cell(0)).filter(Marker::startsBlock);
        if (starting.isPresent()) {
            block = starting.get();
            header = line;
            units = new Line(line.number() + 1, List.of(), List.of());
        } else if (block == Marker.TABLE && is(Marker.UNIT, line, 0)) {
            units = line;
        } else {
            positions(line)
                    .filter(position -> header.cell(position).isEmpty())
                    .forEach(position -> stray(spot(line, position)));
            readRow(line, code(line, 0));
        }
    }

    private void readRow(Line line, Stated.Spot code) {
        Stated.Spot value = under(Marker.VALUE, line);
        Stated.Spot unit = under(Marker.UNIT, line);
        Stated.Spot clause = without(Marker.BEFORE_CLAUSE, under(Marker.CLAUSE, line));
        Stated.Spot note = under(Marker.NOTE, line);
        if (isShifted(under(Marker.CLAUSE, line), note)) {
            findings.fault(clause.finding(file, Text.of("tariff.row-shifted")));
        } else if (block == Marker.TARIFF) {
            all.add(new Stated(
                    code.saying(Stated.HEADING),
                    code,
                    code.text().equalsIgnoreCase(Stated.NAME) ? without(Marker.BEFORE_NAME, value) : value,
                    unit,
                    clause,
                    note));
        } else if (block == Marker.VALUES && isSet(value)) {
            all.add(new Stated(code, code.saying(Parameter.NO_KEY), value, unit, clause, note));
        } else if (block == Marker.CLAUSES && isSet(clause)) {
            all.add(new Stated(code.saying(Marker.CLAUSE.code()), code, value, unit, clause, note));
        } else if (block == Marker.TABLE) {
            positions(line)
                    .filter(position -> !header.cell(position).isEmpty()
                            && Marker.in(header.cell(position)).isEmpty())
                    .forEach(position -> all.add(new Stated(
                            code(header, position), code, spot(line, position), spot(units, position), clause, note)));
        }
    }

    /** A value that its own comma has split leaves a number under the clause's header, and the clause under the note's. */
    private boolean isShifted(Stated.Spot clause, Stated.Spot note) {
        return note.text().startsWith(Marker.BEFORE_CLAUSE)
                ? clause.text().matches("[\\d.–]+")
                : ofCommas && !note.isEmpty() && clause.text().matches("\\d+");
    }

    private void stray(Stated.Spot spot) {
        findings.fault(spot.finding(file, Text.of("tariff.stray-cell", Cells.quoted(spot.text()))));
    }

    /** A row's cell under a header; an empty one, past the header's end, if the block has no such column. */
    private Stated.Spot under(Marker marker, Line line) {
        return IntStream.range(1, header.width())
                .filter(position -> is(marker, header, position))
                .mapToObj(position -> spot(line, position))
                .findFirst()
                .orElseGet(() -> spot(line, header.width()).saying(""));
    }

    /** Those of a row's cells after the first that hold something. */
    private static IntStream positions(Line line) {
        return IntStream.range(1, line.width()).filter(position -> isSet(spot(line, position)));
    }

    private static boolean isSet(Stated.Spot spot) {
        return !BLANK.matcher(spot.text()).matches();
    }

    private static boolean is(Marker marker, Line line, int position) {
        return Marker.in(line.cell(position)).equals(Optional.of(marker));
    }

    private static Stated.Spot without(String prefix, Stated.Spot spot) {
        return spot.text().regionMatches(true, 0, prefix, 0, prefix.length())
                ? spot.saying(spot.text().substring(prefix.length()))
                : spot;
    }

    private static Stated.Spot code(Line line, int position) {
        return spot(line, position).saying(Marker.codeIn(line.cell(position)));
    }

    private static Stated.Spot spot(Line line, int position) {
        return new Stated.Spot(line.cell(position), line.number(), letters(position));
    }

    /** A column as a spreadsheet names it. */
    private static String letters(int position) {
        return (position < LETTERS ? "" : letters(position / LETTERS - 1)) + (char) ('A' + position % LETTERS);
    }
}
