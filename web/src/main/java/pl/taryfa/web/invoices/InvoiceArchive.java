package pl.taryfa.web.invoices;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.Download;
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

    /** A month's documents by contract, the earliest first. */
    public Map<String, List<InvoiceSummary>> of(GasMonth month) {
        return invoices.findByMonthOrderById(month.firstDate()).stream()
                .map(IssuedInvoice::summary)
                .collect(groupingBy(InvoiceSummary::contract));
    }

    public Ledger ledger(GasMonth month, String contract) {
        Optional<IssuedInvoice> sales = invoices.findLast(month, contract, true);
        Optional<IssuedInvoice> purchases = invoices.findLast(month, contract, false);
        long lastId = Stream.concat(sales.stream(), purchases.stream())
                .mapToLong(last -> last.summary().id())
                .max()
                .orElse(0);
        return new Ledger(sales.map(this::open), purchases.map(this::open), lastId);
    }

    /** Those of a document's contract and month that a user may see, itself among them. */
    List<InvoiceSummary> related(InvoiceContent content, SignedIn user) {
        return invoices.findByMonthAndContractOrderById(content.month().firstDate(), content.contract()).stream()
                .filter(document -> user.customer().map(document::isFor).orElse(true))
                .map(IssuedInvoice::summary)
                .toList();
    }

    Page<InvoiceSummary> list(SignedIn user, Pageable page) {
        return user.customer()
                .map(customer -> invoices.findByPartiesCustomer(customer, page))
                .orElseGet(() -> invoices.findByPartiesActivityIn(user.activities(), page))
                .map(IssuedInvoice::summary);
    }

    Invoice open(long id, SignedIn user) {
        return open(visible(id, user));
    }

    XmlFile xml(long id, SignedIn user) {
        InvoiceSummary invoice = visible(id, user).summary();
        if (!invoice.kind().isTaxDocument()) {
            throw new NotFound();
        }
        return new XmlFile(Download.fileName(invoice.number(), "xml"), invoices.xml(invoice.id()));
    }

    private Invoice open(IssuedInvoice stored) {
        return stored.toInvoice(id -> invoices.findById(id).orElseThrow());
    }

    private IssuedInvoice visible(long id, SignedIn user) {
        return user.customer()
                .map(customer -> invoices.findByIdAndPartiesCustomer(id, customer))
                .orElseGet(() -> invoices.findByIdAndPartiesActivityIn(id, user.activities()))
                .orElseThrow(NotFound::new);
    }
}
