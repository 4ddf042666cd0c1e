package pl.taryfa.web.billing;

import org.jspecify.annotations.Nullable;
import pl.taryfa.web.invoices.InvoiceSummary;

/** A bill, with the invoice that its contract has for that month by now. */
record BillRow(Bill bill, @Nullable InvoiceSummary invoice) {

    /** A draft that has since been issued counts as invoiced, unless the invoice came from other figures. */
    public Bill.Outcome state() {
        if (invoice == null || bill.outcome() != Bill.Outcome.DRAFT) {
            return bill.outcome();
        }
        return invoice.totals().gross().equals(bill.basicGross()) ? Bill.Outcome.INVOICED : Bill.Outcome.DIFFERS;
    }

    public boolean isDraft() {
        return state() == Bill.Outcome.DRAFT;
    }
}
