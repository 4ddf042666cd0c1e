package pl.taryfa.web.invoices;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.Paging;

/** The same pages for a clerk, who sees the invoices of some activities, and for a customer, who sees its own. */
@Controller
@RequestMapping({"/office/invoices", "/portal/invoices"})
class InvoicesController {

    private final InvoiceArchive archive;

    InvoicesController(InvoiceArchive archive) {
        this.archive = archive;
    }

    @GetMapping
    String list(@RequestParam(defaultValue = "1") int page, @AuthenticationPrincipal SignedIn user, Model model) {
        model.addAttribute("invoices", archive.list(user, Paging.newestFirst(page)));
        return "invoices/list";
    }

    @GetMapping("/{id}")
    String show(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Model model) {
        Invoice invoice = archive.open(id, user);
        List<InvoiceSummary> related = archive.related(invoice.content(), user);
        Optional<InvoiceSummary> correction = related.stream()
                .filter(other -> other.id() > id
                        && other.kind() == invoice.document().kind().correction())
                .findFirst();
        model.addAttribute("invoice", invoice)
                .addAttribute("related", related)
                .addAttribute("correctedBy", correction.orElse(null));
        return "invoices/invoice";
    }

    @GetMapping("/{id}/pdf")
    ResponseEntity<byte[]> pdf(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Locale locale) {
        Invoice invoice = archive.open(id, user);
        return Download.PDF.of(invoice.fileName("pdf"), InvoicePdf.of(invoice, Language.of(locale)));
    }

    @GetMapping("/{id}/xlsx")
    ResponseEntity<byte[]> annex(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Locale locale) {
        Invoice invoice = archive.open(id, user);
        return Download.XLSX.of(invoice.fileName("xlsx"), AnnexWorkbook.of(invoice, Language.of(locale)));
    }

    @GetMapping("/{id}/xml")
    ResponseEntity<byte[]> xml(@PathVariable long id, @AuthenticationPrincipal SignedIn user) {
        InvoiceArchive.XmlFile xml = archive.xml(id, user);
        return Download.XML.of(xml.name(), xml.content());
    }
}
