package pl.taryfa.common.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** A CSV file or one sheet of a workbook, once its header row has been found. It can be read more than once. */
public sealed interface Sheet permits CsvSheet, WorkbookSheet {

    /** How far down a header is looked for. */
    int ROWS_SEARCHED = 20;

    /**
     * Tells the kind of file from its content, never from its name.
     *
     * @param likeness how much a row looks like the header; 0 if not at all
     * @return empty if no row does
     * @throws Refusal if the file is past a limit or cannot be decoded
     */
    static Optional<Sheet> open(InputFile file, ToIntFunction<Line> likeness) throws IOException {
        String start = Encoding.firstBytes(file);
        if (start.startsWith("d0cf11e0")) {
            throw new Refusal("table.old-workbook");
        }
        return start.startsWith("504b0304") ? WorkbookSheet.open(file, likeness) : CsvSheet.open(file, likeness);
    }

    Line header();

    /** The rows above the header that are not blank. */
    List<Line> titles();

    /** Hands over each row below the header that is not blank. */
    void forEachLine(Consumer<Line> reader) throws IOException;

    /** The decimal mark that goes with its separator, if one does. */
    Optional<Character> usualDecimalMark();

    /** True if commas separate its cells, so that a decimal comma can split one. */
    default boolean isOfCommas() {
        return usualDecimalMark().equals(Optional.of('.'));
    }

    /** What its reader should know about how it was read, once it has been. */
    List<Text> warnings();
}
