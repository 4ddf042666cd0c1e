package pl.taryfa.web.imports;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.pages.CsvExport;
import pl.taryfa.web.pages.SheetWriter;

/** A layout's header with no rows, to be filled in. */
record Template(Layout layout) {
    private static final int LAST_ROW = 100_000;
    private static final int NARROWEST = 12;
    /** All that a spreadsheet takes in a list of choices. */
    private static final int LONGEST_LIST = 255;

    static List<Template> of(Set<ActivityKind> own) {
        return Intake.layouts(own).stream()
                .flatMap(layout -> layout.forms().stream())
                .map(Template::new)
                .toList();
    }

    public List<Column<?>> columns() {
        return layout.columns().stream().filter(column -> !column.isBarred()).toList();
    }

    byte[] asCsv() {
        return CsvExport.forSpreadsheet(
                List.of(columns().stream().map(Column::name).toList()), Language.ENGLISH);
    }

    byte[] asWorkbook() {
        return SheetWriter.workbook(layout.name(), workbook -> {
            Worksheet sheet = workbook.newWorksheet(layout.name());
            sheet.freezePane(0, 1);
            IntStream.range(0, columns().size())
                    .forEach(position -> prepare(sheet, position, columns().get(position)));
        });
    }

    private static void prepare(Worksheet sheet, int position, Column<?> column) {
        SheetWriter.widen(sheet, position, Math.max(NARROWEST, column.name().length() + 3));
        sheet.value(0, position, column.name());
        sheet.style(0, position).bold().set();
        sheet.style(position).format(formatOf(column.format().kind())).set();
        String choices =
                column.format().choices().stream().map(Format.Choice::code).collect(joining(","));
        if (!choices.isEmpty() && choices.length() <= LONGEST_LIST) {
            sheet.range(1, position, LAST_ROW, position)
                    .validateWithListByFormula('"' + choices + '"')
                    .allowBlank(true);
        }
    }

    /** In a text cell, a code keeps its zeros and a time its offset. */
    private static String formatOf(Format.Kind kind) {
        return switch (kind) {
            case NUMBER -> "General";
            case DATE -> "yyyy-mm-dd";
            case CODE, TEXT, MONTH, TIME, CHOICE -> "@";
        };
    }
}
