package pl.taryfa.web.invoices;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.NotFound;

/** Finds issued invoices. Whatever is looked up for a user goes through {@link #visible}, which checks ownership. */
@Service
@Transactional(readOnly = true)
public class InvoiceArchive {

    /** An FA(3) document as it was stored at issue. */
    @SuppressWarnings("ArrayRecordComponent") // Only handed on, never compared.
    record XmlFile(String name, byte[] content) {}

    private final InvoiceRepository invoices;

    InvoiceArchive(InvoiceRepository invoices) {
        this.invoices = invoices;
    }

    /** A month's invoices by contract. */
    public Map<String, InvoiceSummary> of(GasMonth month) {
        return invoices.findByMonth(month.firstDate()).stream()
                .map(IssuedInvoice::summary)
                .collect(toMap(InvoiceSummary::contract, summary -> summary));
    }

    public Optional<Invoice> of(GasMonth month, String contract) {
        return invoices.findByMonthAndContract(month.firstDate(), contract).map(IssuedInvoice::toInvoice);
    }

    Page<InvoiceSummary> list(SignedIn user, Pageable page) {
        return user.customer()
                .map(customer -> invoices.findByPartiesCustomer(customer, page))
                .orElseGet(() -> invoices.findAll(page))
                .map(IssuedInvoice::summary);
    }

    Invoice open(long id, SignedIn user) {
        return visible(id, user).toInvoice();
    }

    XmlFile xml(long id, SignedIn user) {
        InvoiceSummary invoice = visible(id, user).summary();
        return new XmlFile(Invoice.fileName(invoice.number(), "xml"), invoices.xml(invoice.id()));
    }

    private IssuedInvoice visible(long id, SignedIn user) {
        return user.customer()
                .map(customer -> invoices.findByIdAndPartiesCustomer(id, customer))
                .orElseGet(() -> invoices.findById(id))
                .orElseThrow(NotFound::new);
    }
}
