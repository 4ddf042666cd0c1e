package pl.taryfa.web.cases;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Complaint;
import pl.taryfa.common.cases.ComplaintsFile;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.cases.Timetable;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.web.access.Accounts;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.billing.RunReview;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.credits.Credit;
import pl.taryfa.web.credits.CreditRegister;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.pages.Address;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;

/** The list and the page of a case, for a clerk and for the customer whose case it is. */
@Controller
@RequestMapping({"/office/cases", "/portal/cases"})
class CasesController {
    private final CaseBook book;
    private final Threads threads;
    private final Corrections corrections;
    private final CreditRegister register;
    private final Accounts accounts;
    private final PartyStore store;
    private final Clock clock;

    CasesController(
            CaseBook book,
            Threads threads,
            Corrections corrections,
            CreditRegister register,
            Accounts accounts,
            PartyStore store,
            Clock clock) {
        this.book = book;
        this.threads = threads;
        this.corrections = corrections;
        this.register = register;
        this.accounts = accounts;
        this.store = store;
        this.clock = clock;
    }

    @GetMapping
    ModelAndView list(ListQuery query, @AuthenticationPrincipal SignedIn user) {
        LocalDate today = today();
        Map<String, Customer> customers = store.load().customers();
        var listing = new Listing<CaseFile>(
                        "cases.title", query, file -> file.page(user.role().area()))
                .column("number", "invoice.number", file -> Value.plain(file.number()))
                .column("subject", "column.subject", file -> Value.of(file.title()))
                .detail("column.kind", file -> Value.of(file.facts().kind().label()))
                .column(
                        "contract",
                        "label.contract",
                        file -> Value.plain(file.facts().contract()));
        if (user.isStaff()) {
            listing.detail(
                            "label.customer",
                            file -> Value.plain(Objects.requireNonNull(customers.get(file.customer()))
                                    .name()))
                    .column("owner", "cases.owner", file -> Value.ifAny(file.owner(), Value::plain));
        }
        return listing.column(
                        "received",
                        "cases.received",
                        file -> Value.of(file.facts().received()))
                .column("due", "cases.due", file -> Value.ifAny(file.deadline(), due -> Value.of(due.due())))
                .column("", "cases.clock", file -> Value.ifAny(file.deadline(), due -> due.brieflyOn(today)))
                .column("state", "label.state", CaseFile::standing)
                .filter("activity", "label.activity", "activity", user.activities(), CaseFile::activity)
                .filter(
                        "kind",
                        "column.kind",
                        "case-kind",
                        List.of(CaseKind.values()),
                        file -> file.facts().kind())
                .filter("state", "label.state", "case-state", List.of(CaseState.values()), CaseFile::state)
                .striking(file -> file.state() == CaseState.CANCELLED)
                .show("cases/list", book.of(user));
    }

    @GetMapping("/record")
    String show(@RequestParam String number, @AuthenticationPrincipal SignedIn user, Model model) {
        CaseFile file = book.open(number, user);
        List<CaseEntry> thread = threads.of(file, user);
        Timetable timetable = book.timetable(file.activity());
        Optional<Disputed> disputed = corrections.disputed(file, user);
        model.addAttribute("file", file)
                .addAttribute("today", today())
                .addAttribute("customer", store.findCustomer(file.customer()).orElseThrow())
                .addAttribute("thread", thread)
                .addAttribute("attached", threads.filesOf(thread))
                .addAttribute("disputed", disputed.orElse(null))
                .addAttribute(
                        "lapse",
                        file.facts()
                                .ground()
                                .flatMap(timetable.standards()::claimable)
                                .orElse(null))
                .addAttribute(
                        "whoPays",
                        timetable
                                .whoPays(file.facts().kind(), file.facts().received())
                                .orElse(null))
                .addAttribute("opinion", secondOpinion(file, timetable, user).orElse(null))
                .addAttribute("credits", creditsOf(file, user));
        if (user.isStaff()) {
            model.addAttribute("clerks", accounts.clerksOf(file.activity()))
                    .addAttribute("candidates", corrections.candidates(file, user))
                    .addAttribute(
                            "monthPage",
                            disputed.map(one -> RunReview.monthPage(
                                            file.activity(),
                                            one.invoice().content().month()))
                                    .orElse(null))
                    .addAttribute(
                            "rowForm",
                            RowForm.addressFor(
                                            ComplaintsFile.FILE.layout(),
                                            file.row().cells(),
                                            true)
                                    + Address.of(
                                                    "",
                                                    "back",
                                                    file.page(user.role().area()))
                                            .replace('?', '&'));
        }
        return "cases/case";
    }

    @GetMapping("/attachments/{id}")
    ResponseEntity<byte[]> download(
            @PathVariable long id, @RequestParam String number, @AuthenticationPrincipal SignedIn user) {
        InputFile file = threads.open(book.open(number, user), id, user);
        return Download.OPAQUE.of(file.name(), file.bytes());
    }

    /** The customer's deadline, on the laboratory's test and on the request that follows it. */
    private Optional<Deadline> secondOpinion(CaseFile file, Timetable timetable, SignedIn user) {
        Complaint facts = file.facts();
        return facts.kind() == CaseKind.SECOND_OPINION
                ? facts.event().map(result -> timetable.secondOpinion(facts, result, Optional.of(facts.received())))
                : book.secondOpinionOn(file, book.of(user));
    }

    private List<Credit> creditsOf(CaseFile file, SignedIn user) {
        List<Contract> own = user.contractsAmong(store.load()).stream()
                .filter(contract -> contract.code().equals(file.facts().contract()))
                .toList();
        return register.of(own).credits().stream()
                .filter(credit ->
                        file.facts().earns(credit.subject()) || file.facts().claims(credit.subject()))
                .toList();
    }

    private LocalDate today() {
        return new ClockTime(clock.instant()).date();
    }
}
