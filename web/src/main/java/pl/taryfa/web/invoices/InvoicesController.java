package pl.taryfa.web.invoices;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.Search;
import pl.taryfa.web.pages.Wording;

/** The same pages for a clerk, who sees the invoices of some activities, and for a customer, who sees its own. */
@Controller
@RequestMapping({"/office/invoices", "/portal/invoices"})
class InvoicesController {

    private final InvoiceArchive archive;
    private final Disputes disputes;

    private final Copies copies;
    private final Clearance ksef;

    InvoicesController(InvoiceArchive archive, Disputes disputes, Copies copies, Clearance ksef) {
        this.copies = copies;
        this.ksef = ksef;
        this.disputes = disputes;
        this.archive = archive;
    }

    @GetMapping
    ModelAndView list(ListQuery query, @AuthenticationPrincipal SignedIn user) {
        var say = new Wording(query.language());
        List<DocumentKind> kinds = List.of(DocumentKind.values());
        var listing = new Listing<InvoiceSummary>(
                        "invoices.title", query, invoice -> user.role().area() + "/invoices/" + invoice.id())
                .column("number", "invoice.number", invoice -> Value.plain(invoice.number()))
                .column(
                        "kind",
                        "column.kind",
                        invoice -> Value.of(invoice.kind().label()))
                .column("month", "label.month", invoice -> Value.plain(say.month(invoice.month())))
                .column("contract", "label.contract", invoice -> Value.plain(invoice.contract()));
        if (user.customer().isEmpty()) {
            listing.column("parties.buyerName", "label.customer", invoice -> Value.plain(invoice.buyerName()));
        }
        return listing.column("issueDate", "invoice.issue-date", invoice -> Value.of(invoice.issueDate()))
                .column("dueDate", "invoice.due-date", invoice -> Value.ifAny(invoice.dueDate(), Value::of))
                .column(
                        "netChange",
                        "label.net-pln",
                        invoice -> Value.of(invoice.totals().net()))
                .column(
                        "grossChange",
                        "label.gross-pln",
                        invoice -> invoice.kind().isTaxDocument()
                                ? Value.of(invoice.totals().gross())
                                : Value.NONE)
                .filter("activity", "label.activity", "activity", user.activities())
                .filter("kind", "column.kind", "document", kinds)
                .show(
                        "invoices/list",
                        page -> archive.find(
                                user,
                                query.search(),
                                Specification.allOf(
                                        Search.among("parties.activity", query.allowed("activity", user.activities())),
                                        Search.among("kind", query.allowed("kind", kinds))),
                                page));
    }

    @GetMapping("/{id}")
    String show(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Model model) {
        Invoice invoice = archive.open(id, user);
        List<InvoiceSummary> related =
                archive.related(invoice.content().contract(), invoice.content().month(), user);
        Optional<InvoiceSummary> correction = related.stream()
                .filter(other -> other.id() > id
                        && other.kind() == invoice.document().kind().correction())
                .findFirst();
        model.addAttribute("invoice", invoice)
                .addAttribute("related", related)
                .addAttribute("ksef", ksef.marksOf(id))
                .addAttribute("ksefStanding", ksef.standingOf(id))
                .addAttribute("disputes", disputes.about(id, user))
                .addAttribute("complaintForm", user.mayWrite() ? user.role().area() + "/cases/new?invoice=" + id : null)
                .addAttribute("correctedBy", correction.orElse(null));
        return "invoices/invoice";
    }

    @GetMapping("/{id}/pdf")
    ResponseEntity<byte[]> pdf(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Locale locale) {
        return copies.pdf(id, user, Language.of(locale));
    }

    @GetMapping("/{id}/xlsx")
    ResponseEntity<byte[]> annex(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Locale locale) {
        return copies.annex(id, user, Language.of(locale));
    }

    @GetMapping("/{id}/xml")
    ResponseEntity<byte[]> xml(@PathVariable long id, @AuthenticationPrincipal SignedIn user) {
        return copies.xml(id, user);
    }

    @GetMapping("/{id}/upo")
    ResponseEntity<byte[]> receipt(@PathVariable long id, @AuthenticationPrincipal SignedIn user) {
        return copies.receipt(id, user);
    }
}
