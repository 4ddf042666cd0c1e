package pl.taryfa.web.payments;

import java.time.Clock;
import java.time.LocalDate;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Format;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.InvoiceSummary;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

/** A customer reads what a clerk records. */
@Controller
class PaymentsController {

    private static final String OF_INVOICE = "/office/invoices/{id}/payments";

    private final Payments payments;
    private final InvoiceArchive archive;
    private final Clock clock;

    PaymentsController(Payments payments, InvoiceArchive archive, Clock clock) {
        this.payments = payments;
        this.archive = archive;
        this.clock = clock;
    }

    @GetMapping({"/office/payments", "/portal/payments"})
    ModelAndView unpaid(ListQuery query, @AuthenticationPrincipal SignedIn user) {
        return new Listing<Balance>(
                        "payments.unpaid",
                        query,
                        balance ->
                                "%s/invoices/%d/payments".formatted(user.role().area(), balance.id()))
                .column("number", "invoice.number", balance -> Value.plain(balance.number()))
                .column("contract", "label.contract", balance -> Value.plain(balance.contract()))
                .column("customer", "label.customer", balance -> Value.plain(balance.buyerName()))
                .column("state", "label.state", balance -> balance.standingOn(today()))
                .column("gross", "label.gross-pln", balance -> Value.of(balance.gross()))
                .column("left", "payments.left", balance -> Value.of(balance.left()))
                .show("payments/unpaid", payments.unpaid(user));
    }

    @PostMapping("/office/payments")
    String settle(@RequestParam String date, @AuthenticationPrincipal SignedIn clerk, RedirectAttributes redirect) {
        Notices.report(redirect, () -> payments.settleDueBy(Cells.date(date), clerk));
        return "redirect:/office/payments";
    }

    @GetMapping({OF_INVOICE, "/portal/invoices/{id}/payments"})
    String show(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Model model) {
        InvoiceSummary invoice = invoice(id, user);
        model.addAttribute("invoice", invoice)
                .addAttribute("payments", payments.of(invoice))
                .addAttribute("left", payments.leftOf(invoice))
                .addAttribute("date", today());
        return "payments/invoice";
    }

    @PostMapping(OF_INVOICE)
    String record(
            @PathVariable long id,
            @RequestParam String date,
            @RequestParam String amount,
            @AuthenticationPrincipal SignedIn user,
            RedirectAttributes redirect) {
        InvoiceSummary invoice = invoice(id, user);
        if (!Notices.report(
                redirect,
                () -> payments.record(
                        invoice, Cells.date(date), Format.MONEY.parser().apply(Cells.tidy(amount)), user.login()))) {
            redirect.addFlashAttribute("typedDate", date).addFlashAttribute("typedAmount", amount);
        }
        return "redirect:" + OF_INVOICE;
    }

    @PostMapping(OF_INVOICE + "/{payment}/reverse")
    String reverse(
            @PathVariable long id,
            @PathVariable long payment,
            @AuthenticationPrincipal SignedIn user,
            RedirectAttributes redirect) {
        Notices.report(redirect, () -> payments.reverse(invoice(id, user), payment, user.login()));
        return "redirect:" + OF_INVOICE;
    }

    private InvoiceSummary invoice(long id, SignedIn user) {
        InvoiceSummary invoice = archive.summary(id, user);
        NotFound.unless(invoice.kind().isTaxDocument());
        return invoice;
    }

    private LocalDate today() {
        return new ClockTime(clock.instant()).date();
    }
}
