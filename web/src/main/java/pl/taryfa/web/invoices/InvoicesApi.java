package pl.taryfa.web.invoices;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.api.Api;
import pl.taryfa.web.api.ChargeLine;
import pl.taryfa.web.api.Slice;
import pl.taryfa.web.pages.Search;

@RestController
@RequestMapping(Api.V1 + "/invoices")
@Tag(
        name = "Invoices",
        description = "Invoices, corrections and statements: a customer's own, or those of a clerk's activities.")
class InvoicesApi {
    /** Its amounts are what it bills: for a correction, the difference. */
    record InvoiceHead(
            long id,
            String number,
            String kind,
            String month,
            String contract,
            String buyer,
            LocalDate issueDate,
            @Nullable LocalDate dueDate,
            String net,
            String vat,
            String gross) {
        static InvoiceHead of(InvoiceSummary invoice) {
            Totals totals = invoice.totals();
            return new InvoiceHead(
                    invoice.id(),
                    invoice.number(),
                    invoice.kind().code(),
                    invoice.month().toString(),
                    invoice.contract(),
                    invoice.buyerName(),
                    invoice.issueDate(),
                    invoice.dueDate().orElse(null),
                    totals.net().toString(),
                    totals.vat().toString(),
                    totals.gross().toString());
        }
    }

    record InvoiceDetails(
            @JsonUnwrapped InvoiceHead head,
            String sellerNip,
            String buyerTaxId,
            String vatRate,
            @Nullable String corrects,
            List<String> reasons,
            @Nullable String ksefNumber,
            boolean annulled,
            String paymentTitle,
            List<Row> positions) {}

    /** A row of the tax document. An invoice has nothing before. */
    record Row(String code, String name, String quantity, String unit, String unitPrice, String netBefore, String net) {
        static Row of(PositionChange change) {
            InvoicePosition position = change.asItIs();
            return new Row(
                    position.code(),
                    position.name(),
                    position.quantity().amount().toPlainString(),
                    position.quantity().unit().symbol(),
                    position.unitPrice().toPlainString(),
                    change.netBefore().toString(),
                    change.netAfter().toString());
        }
    }

    record ChangedLine(
            @Nullable ChargeLine before, @Nullable ChargeLine after) {}

    private final InvoiceArchive archive;
    private final Copies copies;
    private final Clearance ksef;

    InvoicesApi(InvoiceArchive archive, Copies copies, Clearance ksef) {
        this.archive = archive;
        this.copies = copies;
        this.ksef = ksef;
    }

    @GetMapping
    @Operation(
            summary = "List documents, the newest first",
            description = "`month` is the gas month, as `2026-03`. `search` looks in numbers, contracts and buyers.")
    Slice.Paged<InvoiceHead> listInvoices(
            @RequestParam(required = false) @Nullable String month,
            @RequestParam(defaultValue = "") String search,
            Slice slice,
            @AuthenticationPrincipal SignedIn user) {
        Specification<IssuedInvoice> ofMonth = month == null
                ? Specification.unrestricted()
                : Search.among("month", List.of(GasMonth.parse(month).firstDate()));
        return slice.of(page -> archive.find(user, Cells.text(search), ofMonth, page), InvoiceHead::of);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a document", description = "The amounts of a correction are differences.")
    InvoiceDetails getInvoice(@PathVariable long id, @AuthenticationPrincipal SignedIn user) {
        Invoice invoice = archive.open(id, user);
        InvoiceContent content = invoice.content();
        Optional<Correction> correction = invoice.document().correction();
        KsefMarks marks = ksef.marksOf(id);
        return new InvoiceDetails(
                InvoiceHead.of(archive.summary(id, user)),
                content.seller().nip(),
                content.buyer().fullTaxId(),
                content.vat().label(),
                correction.map(Correction::number).orElse(null),
                correction.stream()
                        .flatMap(one -> one.reasons().stream())
                        .map(Coded::code)
                        .toList(),
                marks.number().orElse(null),
                marks.annulled(),
                marks.paymentTitle(invoice.number()),
                invoice.document().positionChanges().stream().map(Row::of).toList());
    }

    @GetMapping("/{id}/lines")
    @Operation(
            summary = "List the lines that a document bills, each with its clause and calculation",
            description = "On an invoice, `before` is null.")
    Slice.Paged<ChangedLine> listInvoiceLines(
            @PathVariable long id, Slice slice, @AuthenticationPrincipal SignedIn user, Locale locale) {
        Document document = archive.open(id, user).document();
        Function<Charge, ChargeLine> shown =
                charge -> ChargeLine.of(document.content().contract(), charge, Language.of(locale));
        return slice.of(
                document.changes(),
                change -> new ChangedLine(
                        change.before().map(shown).orElse(null),
                        change.after().map(shown).orElse(null)));
    }

    @GetMapping(path = "/{id}/pdf", produces = MediaType.APPLICATION_PDF_VALUE)
    @Operation(summary = "Download the PDF")
    ResponseEntity<byte[]> getPdf(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Locale locale) {
        return copies.pdf(id, user, Language.of(locale));
    }

    @GetMapping(path = "/{id}/xlsx", produces = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
    @Operation(summary = "Download the annex as a workbook")
    ResponseEntity<byte[]> getAnnex(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Locale locale) {
        return copies.annex(id, user, Language.of(locale));
    }

    @GetMapping(path = "/{id}/xml", produces = MediaType.APPLICATION_XML_VALUE)
    @Operation(summary = "Download the FA(3) XML, byte for byte as it is stored")
    ResponseEntity<byte[]> getXml(@PathVariable long id, @AuthenticationPrincipal SignedIn user) {
        return copies.xml(id, user);
    }

    @GetMapping(path = "/{id}/upo", produces = MediaType.APPLICATION_XML_VALUE)
    @Operation(summary = "Download KSeF's receipt, once there is one")
    ResponseEntity<byte[]> getReceipt(@PathVariable long id, @AuthenticationPrincipal SignedIn user) {
        return copies.receipt(id, user);
    }
}
