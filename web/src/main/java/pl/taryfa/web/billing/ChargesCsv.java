package pl.taryfa.web.billing;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.text.Language;

/** Charge lines as CSV: the same from the command line and from a run. */
public final class ChargesCsv {

    private static final List<String> HEADER = List.of(
            "contract",
            "place",
            "charge",
            "net_pln",
            "clause",
            "calculation",
            "tariff",
            "reference",
            "from",
            "to",
            "stage");
    private static final Pattern FORMULA_START = Pattern.compile("^[=+\\-@]");

    private ChargesCsv() {}

    public static void write(Map<String, List<Charge>> chargesByContract, Language language, Writer out)
            throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(HEADER);
        chargesByContract.forEach(
                (contract, charges) -> charges.forEach(charge -> csv.writeRecord(row(contract, charge, language))));
        csv.flush();
    }

    private static List<String> row(String contract, Charge charge, Language language) {
        Subject subject = charge.subject();
        return List.of(
                asText(contract),
                asText(subject.place().code()),
                subject.type().code(),
                charge.net().toString(),
                asText(charge.citation().clause()),
                charge.explanation().inOneLine(language),
                asText(charge.citation().tariff()),
                asText(subject.reference()),
                subject.period().from().toString(),
                subject.period().to().toString(),
                charge.stage().code());
    }

    /** A leading apostrophe keeps a spreadsheet from running a user's text as a formula. */
    private static String asText(String cell) {
        return FORMULA_START.matcher(cell).find() ? "'" + cell : cell;
    }
}
