package pl.taryfa.web.tariffs;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.springframework.http.ResponseEntity;
import pl.taryfa.common.tariff.PrintedTariff;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.pages.CsvExport;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.SheetWriter;

/** A version's printed form as a file to edit. */
public record TariffExport(TariffVersion version, Language language) {
    private static final int LABEL_WIDTH = 58;
    private static final int CELL_WIDTH = 28;

    /** The extension is {@code xlsx} or {@code csv}. */
    public ResponseEntity<byte[]> download(String extension) {
        String name = fileName(version, extension);
        return extension.equals("csv") ? Download.CSV.of(name, asCsv()) : Download.XLSX.of(name, asWorkbook());
    }

    public byte[] asCsv() {
        return CsvExport.forSpreadsheet(
                rows().stream()
                        .map(row -> row.stream().map(this::inCsv).toList())
                        .toList(),
                language);
    }

    public byte[] asWorkbook() {
        List<List<PrintedTariff.Cell>> rows = rows();
        return SheetWriter.workbook(version.name(), workbook -> {
            Worksheet sheet = workbook.newWorksheet(language.say("tariff-file.tariff"));
            sheet.setFitToPage(true);
            sheet.fitToHeight((short) 0);
            for (int row = 0; row < rows.size(); row++) {
                if (row > 0) {
                    SheetWriter.heighten(sheet, row, linesOf(rows.get(row)));
                }
                for (int column = 0; column < rows.get(row).size(); column++) {
                    SheetWriter.widen(sheet, column, column == 0 ? LABEL_WIDTH : CELL_WIDTH);
                    write(sheet, row, column, rows.get(row).get(column));
                }
            }
        });
    }

    static String fileName(TariffVersion version, String extension) {
        return Download.fileName(version.activity().code() + " " + version.name(), extension);
    }

    private List<List<PrintedTariff.Cell>> rows() {
        return PrintedTariff.rows(version, Tariffs.parameters(version.activity()), language);
    }

    private String inCsv(PrintedTariff.Cell cell) {
        return cell.role() == PrintedTariff.Role.NUMBER && language == Language.POLISH
                ? cell.text().replace('.', ',')
                : cell.text();
    }

    /** Bold letters and breaks between words leave room for fewer characters than a column's width. */
    private static int linesOf(List<PrintedTariff.Cell> row) {
        return IntStream.range(0, row.size())
                .map(column -> 1 + row.get(column).text().length() / (column == 0 ? LABEL_WIDTH : CELL_WIDTH * 3 / 4))
                .max()
                .orElse(1);
    }

    private static void write(Worksheet sheet, int row, int column, PrintedTariff.Cell cell) {
        StyleSetter style = sheet.style(row, column).verticalAlignment("top");
        switch (cell.role()) {
            case HEADING -> {
                sheet.value(row, column, cell.text());
                style.bold().fillColor("DCECF7").wrapText(true).set();
            }
            case TEXT -> {
                sheet.value(row, column, cell.text());
                style.format("@").wrapText(row > 0).set();
            }
            case DATE -> {
                sheet.value(row, column, LocalDate.parse(cell.text()));
                style.format("yyyy-mm-dd").horizontalAlignment("left").set();
            }
            case NUMBER -> {
                if (!cell.text().isEmpty()) {
                    sheet.value(row, column, new BigDecimal(cell.text()));
                }
                style.format(formatOf(cell.text()))
                        .fillColor("FDF8E7")
                        .horizontalAlignment("left")
                        .set();
            }
        }
    }

    /** Shows the places that the tariff prints, and any more that are typed in. */
    private static String formatOf(String number) {
        int places = number.isEmpty() ? 0 : new BigDecimal(number).scale();
        return places == 0 ? "General" : "0." + "0".repeat(places) + "####";
    }
}
