package pl.taryfa.web.invoices;

import java.util.Locale;

/** A place in one seller's series for one year: {@code PRZ/2026/00001}. */
record InvoiceNumber(String series, int year, int sequence) {

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s/%d/%05d", series, year, sequence);
    }
}
