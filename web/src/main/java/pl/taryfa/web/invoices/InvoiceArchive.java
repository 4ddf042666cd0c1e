package pl.taryfa.web.invoices;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Search;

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

    /** An annulled document and the correction that annuls it are passed over. */
    public Ledger ledger(GasMonth month, String contract) {
        List<IssuedInvoice> all = invoices.findByMonthAndContractOrderById(month.firstDate(), contract);
        Set<Long> annulled =
                all.stream().flatMap(document -> document.annuls().stream()).collect(toSet());
        List<IssuedInvoice> standing = all.stream()
                .filter(document -> document.annuls().isEmpty()
                        && !annulled.contains(document.summary().id()))
                .toList();
        long lastId = all.isEmpty() ? 0 : all.get(all.size() - 1).summary().id();
        return new Ledger(lastOf(standing, true), lastOf(standing, false), lastId);
    }

    /** A tax document's XML as it stands, for the product's own use. */
    public byte[] xmlOf(long id) {
        return invoices.xml(id);
    }

    /** Those of a contract's month that a user may see. */
    public List<InvoiceSummary> related(String contract, GasMonth month, SignedIn user) {
        return invoices.findByMonthAndContractOrderById(month.firstDate(), contract).stream()
                .filter(document -> user.customer().map(document::isFor).orElse(true))
                .map(IssuedInvoice::summary)
                .toList();
    }

    /** The documents that a user may see whose number, contract or buyer holds some text. */
    public Page<InvoiceSummary> find(SignedIn user, String text, Pageable page) {
        return find(user, text, Specification.unrestricted(), page);
    }

    Page<InvoiceSummary> find(SignedIn user, String text, Specification<IssuedInvoice> filter, Pageable page) {
        Specification<IssuedInvoice> wanted = Specification.allOf(
                Search.in(text, "number", "contract", "parties.customer", "parties.buyerName", "parties.buyerTaxId"),
                Search.among("parties.activity", user.activities()),
                filter,
                user.customer().isPresent()
                        ? Search.among(
                                "parties.customer", List.of(user.customer().get()))
                        : Specification.unrestricted());
        return invoices.findAll(wanted, page).map(IssuedInvoice::summary);
    }

    /** Throws {@link NotFound} unless the user may see it. */
    public InvoiceSummary summary(long id, SignedIn user) {
        return visible(id, user).summary();
    }

    /** The numbers and XML of the tax documents of a contract's month that a user may see, the earliest first. */
    public Map<String, byte[]> xmlOf(String contract, GasMonth month, SignedIn user) {
        Map<String, byte[]> documents = new LinkedHashMap<>();
        related(contract, month, user).stream()
                .filter(document -> document.kind().isTaxDocument())
                .forEach(document -> documents.put(
                        document.number(), xml(document.id(), user).content()));
        return documents;
    }

    public Invoice open(long id, SignedIn user) {
        return open(visible(id, user));
    }

    XmlFile xml(long id, SignedIn user) {
        InvoiceSummary invoice = visible(id, user).summary();
        if (!invoice.kind().isTaxDocument()) {
            throw new NotFound();
        }
        return new XmlFile(Download.fileName(invoice.number(), "xml"), invoices.xml(invoice.id()));
    }

    private Optional<Invoice> lastOf(List<IssuedInvoice> documents, boolean taxDocument) {
        return documents.stream()
                .filter(document -> document.summary().kind().isTaxDocument() == taxDocument)
                .reduce((earlier, later) -> later)
                .map(this::open);
    }

    Invoice open(IssuedInvoice stored) {
        return stored.toInvoice(id -> invoices.findById(id).orElseThrow());
    }

    private IssuedInvoice visible(long id, SignedIn user) {
        return user.customer()
                .map(customer -> invoices.findByIdAndPartiesCustomer(id, customer))
                .orElseGet(() -> invoices.findByIdAndPartiesActivityIn(id, user.activities()))
                .orElseThrow(NotFound::new);
    }
}
