package pl.taryfa.web.overviews;

import java.util.List;
import org.dhatim.fastexcel.Workbook;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.overview.Grid;
import pl.taryfa.common.overview.Section;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.SheetWriter;

/** An overview's tables as a workbook, a sheet each. Every row starts with the heading of its section. */
final class OverviewWorkbook {
    private static final int WIDTH = 22;

    private OverviewWorkbook() {}

    static byte[] of(String title, List<Section> sections, Language language) {
        NotFound.unless(sections.stream().anyMatch(section -> !section.grids().isEmpty()));
        return SheetWriter.workbook(title, workbook -> {
            for (Section section : sections) {
                section.grids().forEach(grid -> write(grid, section, workbook, language));
            }
        });
    }

    private static void write(Grid grid, Section section, Workbook workbook, Language language) {
        var sheet = new SheetWriter<>(workbook, grid.title().key(), language, grid.rows())
                .column("overviews.section", WIDTH, row -> section.title());
        for (Grid.GridColumn column : grid.columns()) {
            sheet.column(
                    column.heading().key(), WIDTH, row -> cell(column.values().get(row)));
        }
    }

    private static Object cell(Value value) {
        if (value instanceof Value.Figure figure) {
            return figure.number();
        } else if (value instanceof Value.Day day) {
            return new GasDay(day.date());
        } else if (value instanceof Value.State state) {
            return state.text();
        }
        return ((Value.Words) value).text();
    }
}
