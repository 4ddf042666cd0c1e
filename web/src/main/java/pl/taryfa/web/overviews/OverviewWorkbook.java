package pl.taryfa.web.overviews;

import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import pl.taryfa.common.overview.Figures;
import pl.taryfa.common.overview.Grid;
import pl.taryfa.common.overview.Part;
import pl.taryfa.common.overview.Section;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.SheetWriter;

/** An overview as a workbook: a sheet for each table, and then one for all its single figures. */
final class OverviewWorkbook {
    private static final int WIDTH = 22;
    private static final int WIDTH_OF_NAMES = 48;

    private record Line(Section section, Figures.Named figure) {}

    private OverviewWorkbook() {}

    static byte[] of(String title, List<Section> sections, Language language) {
        NotFound.unless(sections.stream().anyMatch(section -> !section.grids().isEmpty()));
        return SheetWriter.workbook(title, workbook -> {
            for (Section section : sections) {
                section.grids().forEach(grid -> write(grid, section, workbook, language));
            }
            writeFigures(sections, workbook, language);
        });
    }

    private static void write(Grid grid, Section section, Workbook workbook, Language language) {
        Text name = Text.of(
                "overviews.sheet", grid.title().in(language), section.title().in(language));
        var sheet = new SheetWriter<>(workbook, name, language, grid.rows());
        for (Grid.GridColumn column : grid.columns()) {
            sheet.column(column.heading().key(), WIDTH, column.values()::get);
        }
    }

    private static void writeFigures(List<Section> sections, Workbook workbook, Language language) {
        List<Line> lines = sections.stream()
                .flatMap(section -> section.parts().stream()
                        .flatMap(OverviewWorkbook::figures)
                        .map(figure -> new Line(section, figure)))
                .toList();
        if (!lines.isEmpty()) {
            new SheetWriter<>(workbook, "overviews.figures", language, lines)
                    .column("overviews.section", WIDTH, line -> line.section().title())
                    .column("label.name", WIDTH_OF_NAMES, line -> line.figure().name())
                    .column("label.value", WIDTH, line -> line.figure().value());
        }
    }

    private static Stream<Figures.Named> figures(Part part) {
        if (part instanceof Part.Working working) {
            return Stream.of(
                    new Figures.Named(working.label(), Value.of(working.amount().net())));
        }
        return part instanceof Figures figures ? figures.values().stream() : Stream.empty();
    }
}
