package pl.taryfa.web.invoices;

import java.util.List;
import java.util.Optional;
import pl.taryfa.web.pages.QrCode;

/**
 * What KSeF adds to a copy of a document.
 *
 * @param corrected the KSeF number under which a correction's XML cites its original
 * @param annulled true if it is not to be booked or paid
 */
public record KsefMarks(
        Optional<String> number, Optional<String> corrected, List<QrCode> codes, boolean hasReceipt, boolean annulled) {
    public static final KsefMarks NONE = new KsefMarks(Optional.empty(), Optional.empty(), List.of(), false, false);

    /** What the buyer is asked to write on its transfer. */
    public String paymentTitle(String invoiceNumber) {
        return paymentTitle(invoiceNumber, number);
    }

    public static String paymentTitle(String invoiceNumber, Optional<String> ksefNumber) {
        return invoiceNumber + ksefNumber.map(known -> " KSeF " + known).orElse("");
    }
}
