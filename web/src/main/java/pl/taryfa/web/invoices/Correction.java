package pl.taryfa.web.invoices;

import java.time.LocalDate;
import java.util.List;
import pl.taryfa.common.text.Text;

/**
 * What a correction corrects, and why.
 *
 * @param number and {@code date} are those of the first document, however many corrections have followed it
 * @param before the month as the previous document left it
 */
public record Correction(String number, LocalDate date, InvoiceContent before, List<Reason> reasons) {

    public List<Text> reasonLabels() {
        return reasons.stream().map(Reason::label).toList();
    }
}
