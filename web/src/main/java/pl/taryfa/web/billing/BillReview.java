package pl.taryfa.web.billing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.web.invoices.InvoiceContent;
import pl.taryfa.web.invoices.PlaceLines;

/**
 * One contract's month as the clerk reviews it.
 *
 * @param draft the invoice that issuing would make; null if there is none to issue
 * @param differences the lines that are no longer as they were invoiced
 */
record BillReview(
        RunReview runReview,
        BillRow row,
        List<Charge> charges,
        @Nullable InvoiceContent draft,
        List<LineDifference> differences) {

    public List<PlaceLines> basicLines() {
        return PlaceLines.of(Stage.BASIC.among(charges));
    }

    public List<PlaceLines> secondStageLines() {
        return PlaceLines.of(Stage.SECOND.among(charges));
    }
}
