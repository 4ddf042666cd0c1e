package pl.taryfa.web.interest;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.money.Money;
import pl.taryfa.web.payments.CustomerAccount;
import pl.taryfa.web.payments.Receivable;

/** A demand for interest. It is no tax document, bears no VAT and does not go to KSeF. */
record InterestNote(
        long id,
        String number,
        CustomerAccount account,
        LocalDate issueDate,
        LocalDate dueDate,
        Content content,
        Optional<LocalDate> cancelledOn) {
    /** Stored as JSON, and so to stay readable. */
    record Content(Party seller, String iban, Party buyer, List<LatePayment.Stretch> stretches) {
        public Money total() {
            return LatePayment.Stretch.total(stretches);
        }
    }

    record Party(String name, String address, String taxId) {}

    Receivable.Ref ref() {
        return new Receivable.Ref(Receivable.Kind.NOTE, id);
    }
}
