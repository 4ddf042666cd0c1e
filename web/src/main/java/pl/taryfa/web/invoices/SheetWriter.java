package pl.taryfa.web.invoices;

import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Language;

/** Fills a worksheet row by row. Text goes into text cells, so nothing that a user wrote can become a formula. */
final class SheetWriter {

    private static final String MONEY_FORMAT = "#,##0.00";
    private static final String DATE_FORMAT = "yyyy-mm-dd";

    /** A column's heading, by message key, and its width in characters. */
    record Heading(String key, int width) {}

    private final Worksheet sheet;
    private int row;

    SheetWriter(Workbook workbook, String nameKey, Language language, Heading... headings) {
        sheet = workbook.newWorksheet(language.say(nameKey));
        for (int column = 0; column < headings.length; column++) {
            sheet.width(column, headings[column].width());
        }
        boldRow(Stream.of(headings).map(heading -> language.say(heading.key())).toArray());
        sheet.freezePane(0, 1);
    }

    void row(Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            write(column, cells[column]);
        }
        row++;
    }

    void boldRow(Object... cells) {
        row(cells);
        sheet.range(row - 1, 0, row - 1, cells.length - 1).style().bold().set();
    }

    private void write(int column, Object cell) {
        if (cell instanceof Money money) {
            sheet.value(row, column, money.zloty());
            sheet.style(row, column).format(MONEY_FORMAT).set();
        } else if (cell instanceof GasDay day) {
            sheet.value(row, column, day.date());
            sheet.style(row, column).format(DATE_FORMAT).set();
        } else if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else {
            sheet.value(row, column, cell.toString());
        }
    }
}
