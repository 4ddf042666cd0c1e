package pl.taryfa.common.table;

import static java.util.Comparator.comparingInt;
import static java.util.function.Predicate.not;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** The one visible sheet of an XLSX workbook that has the header. Any other that holds anything is named in a warning. */
final class WorkbookSheet implements Sheet {

    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

    /** A sheet that is not empty, and the row among its first that is most like the header. */
    private record Candidate(org.dhatim.fastexcel.reader.Sheet sheet, Line header, List<Line> titles, int likeness) {}

    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final WorkbookCells cells;
    private final Line header;
    private final List<Line> titles;
    private final Optional<Text> merged;
    private final List<String> passedOver;

    private WorkbookSheet(Candidate chosen, WorkbookCells cells, List<String> passedOver, MergedCells merges) {
        this.titles = chosen.titles();
        this.merged = merges.below(chosen.header().number()).map(range -> Text.of("table.merged-cells", range));
        this.sheet = chosen.sheet();
        this.cells = cells;
        this.header = chosen.header();
        this.passedOver = passedOver;
    }

    /** The workbook lies in memory, and so needs no closing. */
    static Optional<Sheet> open(InputFile file, ToIntFunction<Line> likeness) throws IOException {
        var merges = new MergedCells();
        byte[] content = WorkbookSize.require(file, merges);
        ReadableWorkbook workbook = parsed(() -> new ReadableWorkbook(new ByteArrayInputStream(content), WITH_FORMATS));
        var cells = new WorkbookCells(workbook.isDate1904());
        List<Candidate> candidates = workbook.getSheets()
                .flatMap(sheet -> parsed(() -> candidate(sheet, new WorkbookCells(false), likeness)).stream())
                .toList();
        return best(candidates)
                .map(chosen -> new WorkbookSheet(
                        chosen, cells, names(candidates.stream().filter(not(chosen::equals))), merges));
    }

    @Override
    public Line header() {
        return header;
    }

    @Override
    public List<Line> titles() {
        return titles;
    }

    @Override
    public void forEachLine(Consumer<Line> reader) {
        // With other sheets, the merged cells may be theirs, and are only warned of.
        if (merged.isPresent() && passedOver.isEmpty()) {
            throw new Refusal(merged.get());
        }
        long cellCount = 0;
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = parsed(sheet::openStream)) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            while (parsed(rows::hasNext)) {
                org.dhatim.fastexcel.reader.Row row = parsed(rows::next);
                cellCount += Math.max(row.getCellCount(), Limits.WORKBOOK_CELLS / Limits.ROWS);
                if (cellCount > Limits.WORKBOOK_CELLS) {
                    throw new Refusal("table.too-many-cells-in-all", Limits.WORKBOOK_CELLS);
                }
                Line line = parsed(() -> cells.line(row));
                if (line.number() > header.number() && !line.isBlankFrom(0)) {
                    reader.accept(line);
                }
            }
        }
    }

    @Override
    public Optional<Character> usualDecimalMark() {
        return Optional.empty();
    }

    @Override
    public List<Text> warnings() {
        return Stream.of(
                        passedOver.stream().map(name -> Text.of("table.sheet-passed-over", name)),
                        merged.stream(),
                        cells.firstEmptyFormula().map(address -> Text.of("table.empty-formula", address)).stream())
                .flatMap(Function.identity())
                .toList();
    }

    private static Optional<Candidate> candidate(
            org.dhatim.fastexcel.reader.Sheet sheet, WorkbookCells cells, ToIntFunction<Line> likeness)
            throws IOException {
        boolean visible = sheet.getVisibility() == SheetVisibility.VISIBLE;
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            List<Line> first = rows.limit(Limits.ROWS_BEFORE_ANY)
                    .map(cells::line)
                    .filter(line -> !line.isBlankFrom(0))
                    .limit(ROWS_SEARCHED)
                    .toList();
            return IntStream.range(0, first.size())
                    .mapToObj(index -> new Candidate(
                            sheet,
                            first.get(index),
                            first.subList(0, index),
                            visible ? likeness.applyAsInt(first.get(index)) : 0))
                    .max(comparingInt(Candidate::likeness));
        }
    }

    /** Two sheets could be two months, or an old and a new version of one. */
    private static Optional<Candidate> best(List<Candidate> candidates) {
        int most = candidates.stream().mapToInt(Candidate::likeness).max().orElse(0);
        List<Candidate> best = candidates.stream()
                .filter(candidate -> most > 0 && candidate.likeness() == most)
                .toList();
        if (best.size() > 1) {
            throw new Refusal("table.several-sheets", String.join(", ", names(best.stream())));
        }
        return best.stream().findFirst();
    }

    private static List<String> names(Stream<Candidate> candidates) {
        return candidates
                .map(candidate -> Cells.quoted(String.valueOf(candidate.sheet().getName())))
                .toList();
    }

    /** The parser reports a damaged file with exceptions of any kind. */
    private static <T> T parsed(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw new Refusal("table.damaged-workbook");
        }
    }
}
