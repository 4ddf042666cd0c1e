package pl.taryfa.common.table;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/**
 * How one column spells its numbers and dates. A cell that could mean two things is settled by what the column can hold,
 * then by its other cells, then by the rest of the file, and is refused if those say nothing or disagree.
 */
public final class Notation {

    private enum Reading {
        FRACTION,
        THOUSANDS,
        /** Thousands, though no cell shows that mark between thousands for certain. */
        INFERRED_THOUSANDS,
        UNKNOWN
    }

    private final Supplier<Evidence> column;
    private final Supplier<Evidence> file;
    private final Optional<Character> usualDecimalMark;
    private boolean warned;

    /** The evidence is asked for only if a cell needs it. */
    public Notation(Supplier<Evidence> column, Supplier<Evidence> file, Optional<Character> usualDecimalMark) {
        this.column = column;
        this.file = file;
        this.usualDecimalMark = usualDecimalMark;
    }

    /**
     * A number with a decimal point and no thousands. What is no number is left for the column's parser to refuse.
     *
     * @param warning gets the first cell that is read as thousands by inference
     */
    public String number(SheetCell cell, Format.Range range, Consumer<Text> warning) {
        String text = cell.asCode();
        Optional<WrittenNumber> written = Cells.isDigits(text) ? Optional.empty() : WrittenNumber.of(text);
        if (written.isEmpty()) {
            return text;
        }
        WrittenNumber number = written.get();
        if (!number.isAmbiguous()) {
            return number.withDecimalPoint();
        }
        Reading reading = cell.type() == SheetCell.Type.NUMBER || range == Format.Range.BELOW_THOUSAND
                ? Reading.FRACTION
                : readingOf(number.decimalMark().orElseThrow(), range);
        if (reading == Reading.INFERRED_THOUSANDS && !warned) {
            warned = true;
            warning.accept(Text.of("cell.read-as-thousands", text, number.withMarkAsThousands()));
        }
        return switch (reading) {
            case FRACTION -> range == Format.Range.ROUND ? number.asClearFraction() : number.withDecimalPoint();
            case THOUSANDS, INFERRED_THOUSANDS -> number.withMarkAsThousands();
            case UNKNOWN ->
                throw range == Format.Range.ROUND
                        ? new Refusal("cell.ambiguous-number", text)
                        : new Refusal("cell.ambiguous-fraction", text, number.withMarkAsThousands(), text + "0");
        };
    }

    /** A date or a time, with the year first if it came last after slashes or hyphens. */
    public String date(SheetCell cell) {
        String text = cell.intact();
        Optional<WrittenDate> written = WrittenDate.of(text);
        // A spreadsheet of another locale leaves as text the dates that it cannot read, and swaps those that it can.
        if (written.filter(date -> !date.isAmbiguous()).isPresent()
                && file.get().showsSwappableDateCell()) {
            throw new Refusal("cell.mixed-dates", Cells.quoted(text));
        }
        return written.map(date -> date.inIsoOrder(date.isAmbiguous() ? isDayFirst(text) : !date.mustBeMonthFirst()))
                .orElse(text);
    }

    private boolean isDayFirst(String cell) {
        Evidence evidence = column.get().showsAnyDateOrder() ? column.get() : file.get();
        return evidence.isDayFirst().orElseThrow(() -> new Refusal("cell.ambiguous-date", Cells.quoted(cell)));
    }

    private Reading readingOf(char mark, Format.Range range) {
        Optional<Reading> byColumn = readingBy(column.get(), mark);
        if (byColumn.isPresent()) {
            return byColumn.get();
        }
        Reading reading = readingBy(file.get(), mark).orElseGet(() -> readingWithNoEvidence(mark, range));
        // Only its own cells can show that a column of whole numbers is padded with zeros.
        return reading == Reading.FRACTION && range == Format.Range.ROUND ? Reading.UNKNOWN : reading;
    }

    private Optional<Reading> readingBy(Evidence evidence, char mark) {
        boolean otherIsDecimal = evidence.showsDecimal(mark == '.' ? ',' : '.');
        if (evidence.showsDecimal(mark)) {
            return Optional.of(evidence.showsThousands(mark) || otherIsDecimal ? Reading.UNKNOWN : Reading.FRACTION);
        }
        if (evidence.showsThousands(mark)) {
            return Optional.of(Reading.THOUSANDS);
        }
        return otherIsDecimal ? Optional.of(inferredThousands()) : Optional.empty();
    }

    private Reading readingWithNoEvidence(char mark, Format.Range range) {
        if (usualDecimalMark.equals(Optional.of(mark))) {
            return Reading.FRACTION;
        }
        return range == Format.Range.ROUND && column.get().showsUnroundTail(mark)
                ? inferredThousands()
                : Reading.UNKNOWN;
    }

    private Reading inferredThousands() {
        return column.get().showsUnmarkedThousands() ? Reading.UNKNOWN : Reading.INFERRED_THOUSANDS;
    }
}
