package pl.taryfa.web.pages;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import pl.taryfa.common.text.Language;

/** CSV that is safe to open in a spreadsheet. */
public final class CsvExport {
    /** A spreadsheet may split a row at another separator than ours, so a cell can start after any of them. */
    private static final Pattern FORMULA_START = Pattern.compile("(?<=^|[;,\\t\\r\\n]\"?)(?=[=+\\-@])");

    private CsvExport() {}

    /** An apostrophe keeps a spreadsheet from running a user's text as a formula. */
    public static String asText(String cell) {
        return FORMULA_START.matcher(cell).replaceAll("'");
    }

    /** Rows of text, with the byte-order mark and the separator that a spreadsheet in some language opens unasked. */
    public static byte[] forSpreadsheet(List<List<String>> rows, Language language) {
        var text = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(language == Language.POLISH ? ';' : ',')
                .build(text)) {
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(CsvExport::asText).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
