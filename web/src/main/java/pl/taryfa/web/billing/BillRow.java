package pl.taryfa.web.billing;

import org.jspecify.annotations.Nullable;
import pl.taryfa.web.invoices.InvoiceSummary;

/** A bill, where it stands today, and the invoice that its contract has for that month by now. */
record BillRow(Bill bill, Bill.Outcome state, @Nullable InvoiceSummary invoice) {

    /** The same revision of the facts gives the same invoice, so that tells whether a draft is the one that was issued. */
    static BillRow of(Bill bill, BillingRun run, @Nullable InvoiceSummary invoice) {
        if (invoice == null || bill.outcome() != Bill.Outcome.DRAFT) {
            return new BillRow(bill, bill.outcome(), invoice);
        }
        return new BillRow(
                bill, invoice.revision() == run.revision() ? Bill.Outcome.INVOICED : Bill.Outcome.OVERTAKEN, invoice);
    }

    public boolean isDraft() {
        return state == Bill.Outcome.DRAFT;
    }

    public boolean isParked() {
        return state == Bill.Outcome.PARKED;
    }
}
