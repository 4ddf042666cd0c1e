package pl.taryfa.web.interest;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.ResponseEntity;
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
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.Pdfs;
import pl.taryfa.web.payments.Receivable;
import pl.taryfa.web.payments.Receivables;
import pl.taryfa.web.payments.Settling;

@Controller
class InterestController {
    private static final String OFFICE = "/office/payments/interest";
    private static final String PORTAL = "/portal/payments/interest";

    /** A late payment with its interest, or with the reason why that is not known. */
    record Candidate(LatePayment payment, String customer, Value interest) {}

    private final InterestNotes notes;
    private final Receivables receivables;
    private final Settling settling;
    private final PartyStore store;
    private final Clock clock;

    InterestController(InterestNotes notes, Receivables receivables, Settling settling, PartyStore store, Clock clock) {
        this.notes = notes;
        this.receivables = receivables;
        this.settling = settling;
        this.store = store;
        this.clock = clock;
    }

    @GetMapping({OFFICE, PORTAL})
    ModelAndView list(ListQuery query, @AuthenticationPrincipal SignedIn user) {
        LocalDate today = new ClockTime(clock.instant()).date();
        Map<Receivable.Ref, Value> open = receivables.open(user.activities(), user.customer()).stream()
                .collect(toMap(Receivable::ref, item -> item.standingOn(today)));
        return new Listing<InterestNote>(
                        "interest.title", query, note -> user.role().area() + "/payments/interest/" + note.id())
                .column("number", "invoice.number", note -> Value.plain(note.number()))
                .column(
                        "customer",
                        "label.customer",
                        note -> Value.plain(note.content().buyer().name()))
                .column("issued", "invoice.issue-date", note -> Value.of(note.issueDate()))
                .column("state", "label.state", note -> open.getOrDefault(note.ref(), closed(note)))
                .column(
                        "amount",
                        "payments.amount-pln",
                        note -> Value.of(note.content().total()))
                .show("interest/list", notes.of(user))
                .addObject("candidates", user.isStaff() ? candidates(user) : List.of());
    }

    @PostMapping(OFFICE)
    String decide(
            @RequestParam(name = "payment", defaultValue = "") List<Long> chosen,
            @RequestParam boolean waive,
            @AuthenticationPrincipal SignedIn clerk,
            RedirectAttributes redirect) {
        Notices.report(redirect, () -> waive ? notes.waive(chosen, clerk) : notes.issue(chosen, clerk));
        return "redirect:" + OFFICE;
    }

    @GetMapping({OFFICE + "/{id}", PORTAL + "/{id}"})
    String show(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Model model) {
        InterestNote note = notes.require(id, user);
        if (note.cancelledOn().isEmpty()) {
            settling.show(note.ref(), user, model);
        }
        model.addAttribute("note", note);
        return "interest/note";
    }

    @GetMapping({OFFICE + "/{id}/pdf", PORTAL + "/{id}/pdf"})
    ResponseEntity<byte[]> pdf(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Locale locale) {
        InterestNote note = notes.require(id, user);
        return Download.PDF.of(
                Download.fileName(note.number(), "pdf"),
                Pdfs.of("interest/note-pdf", Language.of(locale), context -> context.setVariable("note", note)));
    }

    @PostMapping(OFFICE + "/{id}/cancel")
    String cancel(@PathVariable long id, @AuthenticationPrincipal SignedIn clerk, RedirectAttributes redirect) {
        Notices.report(redirect, () -> notes.cancel(id, clerk));
        return "redirect:" + OFFICE + "/{id}";
    }

    private List<Candidate> candidates(SignedIn clerk) {
        InterestRates rates = notes.rates();
        Map<String, Customer> customers = store.load().customers();
        return notes.undecided(clerk.activities()).stream()
                .map(payment -> new Candidate(
                        payment,
                        requireNonNull(customers.get(payment.account().customer()))
                                .name(),
                        interestOn(payment, rates)))
                .toList();
    }

    private static Value interestOn(LatePayment payment, InterestRates rates) {
        try {
            return Value.of(LatePayment.Stretch.total(payment.interest(rates)));
        } catch (Refusal noRate) {
            return new Value.State(noRate.reason(), Value.Tone.WARNING);
        }
    }

    private static Value closed(InterestNote note) {
        return note.cancelledOn()
                .map(day -> new Value.State(Text.of("interest.cancelled", day), Value.Tone.NEUTRAL))
                .orElse(new Value.State(Text.of("accounts.settled"), Value.Tone.MET));
    }
}
