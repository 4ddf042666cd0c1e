package pl.taryfa.web.pages;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;

/** Writes a list as a worksheet. Text goes into text cells, so nothing that a user wrote can become a formula. */
public final class SheetWriter<T> {

    private static final String MONEY_FORMAT = "#,##0.00";
    private static final int POINTS_IN_LINE = 16;
    private static final String DATE_FORMAT = "yyyy-mm-dd";

    private final Worksheet sheet;
    private final Language language;
    private final List<T> rows;
    private int column;

    public SheetWriter(Workbook workbook, String nameKey, Language language, List<T> rows) {
        this(workbook, Text.of(nameKey), language, rows);
    }

    public SheetWriter(Workbook workbook, Text name, Language language, List<T> rows) {
        this.sheet = workbook.newWorksheet(name.in(language));
        this.language = language;
        this.rows = rows;
        sheet.freezePane(0, 1);
    }

    /** A workbook's bytes, once some sheets have been written into it. */
    public static byte[] workbook(String title, Consumer<Workbook> sheets) {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Taryfa", null)) {
            workbook.properties().setTitle(title);
            sheets.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Sets a column's width in characters. */
    public static void widen(Worksheet sheet, int column, int width) {
        sheet.width(column, width);
    }

    /** Sets a row's height in lines of text, since a spreadsheet may not do so for text that wraps. */
    public static void heighten(Worksheet sheet, int row, int lines) {
        sheet.rowHeight(row, lines * POINTS_IN_LINE);
    }

    /** Adds a column under a heading, given by its key, with a width in characters. */
    public SheetWriter<T> column(String headingKey, int width, Function<T, Object> cell) {
        widen(sheet, column, width);
        sheet.value(0, column, language.say(headingKey));
        sheet.style(0, column).bold().set();
        for (int row = 0; row < rows.size(); row++) {
            write(row + 1, cell.apply(rows.get(row)));
        }
        column++;
        return this;
    }

    private void write(int row, Object cell) {
        if (cell instanceof Optional<?> optional) {
            optional.ifPresent(present -> write(row, present));
        } else if (cell instanceof Value value) {
            write(row, contentOf(value));
        } else if (cell instanceof Place place) {
            sheet.value(row, column, place.nameIn(language));
        } else if (cell instanceof Money money) {
            sheet.value(row, column, money.zloty());
            sheet.style(row, column).format(MONEY_FORMAT).set();
        } else if (cell instanceof GasDay day) {
            sheet.value(row, column, day.date());
            sheet.style(row, column).format(DATE_FORMAT).set();
        } else if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else {
            sheet.value(row, column, cell instanceof Text text ? text.in(language) : cell.toString());
        }
    }

    private static Object contentOf(Value value) {
        if (value instanceof Value.Figure figure) {
            return figure.number().scale() == 2 ? new Money(figure.number()) : figure.number();
        } else if (value instanceof Value.Day day) {
            return new GasDay(day.date());
        } else if (value instanceof Value.State state) {
            return state.text();
        }
        return ((Value.Words) value).text();
    }
}
