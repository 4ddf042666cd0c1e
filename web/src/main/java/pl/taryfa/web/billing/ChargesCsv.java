package pl.taryfa.web.billing;

import static pl.taryfa.web.pages.CsvExport.asText;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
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
                asText(charge.explanation().inOneLine(language)),
                asText(charge.citation().tariff()),
                asText(subject.reference()),
                subject.period().from().toString(),
                subject.period().to().toString(),
                charge.stage().code());
    }
}
