package pl.taryfa.web.payments;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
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
import pl.taryfa.common.money.Money;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Format;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

/** A customer reads what a clerk records. */
@Controller
class PaymentsController {
    private static final String OF_INVOICE = "/office/invoices/{id}/payments";
    private static final String OF_ITEM = "/office/payments/items/{item}";

    private final Payments payments;
    private final Receivables receivables;
    private final Settling settling;
    private final InvoiceArchive archive;
    private final Clock clock;

    PaymentsController(
            Payments payments, Receivables receivables, Settling settling, InvoiceArchive archive, Clock clock) {
        this.payments = payments;
        this.receivables = receivables;
        this.settling = settling;
        this.archive = archive;
        this.clock = clock;
    }

    @GetMapping({"/office/payments", "/portal/payments"})
    ModelAndView unpaid(ListQuery query, @AuthenticationPrincipal SignedIn user) {
        LocalDate today = new ClockTime(clock.instant()).date();
        return new Listing<Balance>(
                        "payments.unpaid",
                        query,
                        balance ->
                                "%s/invoices/%d/payments".formatted(user.role().area(), balance.id()))
                .column("number", "invoice.number", balance -> Value.plain(balance.number()))
                .column("contract", "label.contract", balance -> Value.plain(balance.contract()))
                .column("customer", "label.customer", balance -> Value.plain(balance.buyerName()))
                .column("state", "label.state", balance -> balance.standingOn(today))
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
        settling.show(Payments.documentOf(id), user, model);
        model.addAttribute("invoice", archive.summary(id, user));
        return "payments/invoice";
    }

    @PostMapping({OF_INVOICE, OF_ITEM})
    String record(
            @PathVariable Map<String, String> path,
            @RequestParam String date,
            @RequestParam String amount,
            @AuthenticationPrincipal SignedIn clerk,
            RedirectAttributes redirect) {
        Receivable item = itemIn(path, clerk);
        NotFound.unless(item.ref().kind() != Receivable.Kind.TRANSFER);
        if (!Notices.report(
                redirect, () -> payments.record(item.ref(), Cells.date(date), money(amount), clerk.login()))) {
            redirect.addFlashAttribute("typedDate", date).addFlashAttribute("typedAmount", amount);
        }
        return "redirect:" + item.page(clerk);
    }

    @PostMapping(OF_ITEM + "/offset")
    String offset(
            @PathVariable Map<String, String> path,
            @RequestParam String against,
            @RequestParam String amount,
            @AuthenticationPrincipal SignedIn clerk,
            RedirectAttributes redirect) {
        Receivable item = itemIn(path, clerk);
        Receivable other = receivables.require(Receivable.Ref.parse(against), clerk);
        Notices.report(redirect, () -> payments.offset(item.ref(), other.ref(), money(amount), clerk.login()));
        return "redirect:" + item.page(clerk);
    }

    @PostMapping({OF_INVOICE + "/{payment}/reverse", OF_ITEM + "/{payment}/reverse"})
    String reverse(
            @PathVariable Map<String, String> path,
            @PathVariable long payment,
            @AuthenticationPrincipal SignedIn clerk,
            RedirectAttributes redirect) {
        Receivable item = itemIn(path, clerk);
        Notices.report(redirect, () -> payments.reverse(item.ref(), payment, clerk.login()));
        return "redirect:" + item.page(clerk);
    }

    private Receivable itemIn(Map<String, String> path, SignedIn clerk) {
        return receivables.require(
                Receivable.Ref.parse(path.getOrDefault("item", "document-" + path.get("id"))), clerk);
    }

    private static Money money(String typed) {
        return Format.MONEY.parser().apply(Cells.tidy(typed));
    }
}
