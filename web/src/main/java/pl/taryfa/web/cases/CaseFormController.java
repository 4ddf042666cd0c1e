package pl.taryfa.web.cases;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.credits.Credit;
import pl.taryfa.web.credits.CreditRegister;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

/** The form by which a customer files a case, and a clerk records one that came by letter or e-mail. */
@Controller
@RequestMapping({"/office/cases/new", "/portal/cases/new"})
class CaseFormController {
    private final CaseBook book;
    private final Filings filings;
    private final CreditRegister register;
    private final InvoiceArchive archive;
    private final PartyStore store;
    private final Clock clock;

    CaseFormController(
            CaseBook book,
            Filings filings,
            CreditRegister register,
            InvoiceArchive archive,
            PartyStore store,
            Clock clock) {
        this.book = book;
        this.filings = filings;
        this.register = register;
        this.archive = archive;
        this.store = store;
        this.clock = clock;
    }

    @GetMapping
    String form(
            @RequestParam Map<String, String> fields,
            @RequestParam Optional<Long> invoice,
            @RequestParam Optional<UUID> line,
            @AuthenticationPrincipal SignedIn user,
            Model model) {
        return show(formOf(fields, invoice, line, user), UUID.randomUUID(), user, model);
    }

    @PostMapping
    String file(
            @RequestParam Map<String, String> fields,
            @RequestParam Optional<Long> invoice,
            @RequestParam Optional<UUID> line,
            @RequestParam UUID request,
            @RequestParam Optional<List<MultipartFile>> files,
            @AuthenticationPrincipal SignedIn user,
            Model model,
            RedirectAttributes redirect) {
        CaseForm form = formOf(fields, invoice, line, user).orElseThrow(NotFound::new);
        try {
            CaseFile file = filings.file(form.read(files.orElse(List.of()), request), user);
            Notices.report(redirect, () -> Text.of("case-mail.filed", file.number()));
            return "redirect:" + file.page(user.role().area());
        } catch (Refusal refusal) {
            Notices.problem(model, refusal.reason());
            return show(Optional.of(form), request, user, model);
        }
    }

    private String show(Optional<CaseForm> form, UUID request, SignedIn user, Model model) {
        Parties parties = store.load();
        model.addAttribute("form", form.orElse(null))
                .addAttribute("request", request)
                .addAttribute("parties", parties)
                .addAttribute("contracts", user.contractsAmong(parties));
        return "cases/form";
    }

    /** Empty for a user with no contract. */
    private Optional<CaseForm> formOf(
            Map<String, String> fields, Optional<Long> invoice, Optional<UUID> line, SignedIn user) {
        Parties parties = store.load();
        Optional<Disputed> disputed = invoice.map(id -> Disputed.of(id, archive.open(id, user), line));
        return disputed.map(one -> parties.contract(one.invoice().content().contract()))
                .or(() -> Optional.ofNullable(fields.get("contract")).map(code -> user.contract(code, parties)))
                .or(() -> user.contractsAmong(parties).stream().findFirst())
                .map(contract -> new CaseForm(
                        fields,
                        user,
                        contract,
                        book.timetable(contract.activity()),
                        disputed,
                        restrictionsOf(contract, fields, disputed),
                        new ClockTime(clock.instant()).date()));
    }

    private List<Credit> restrictionsOf(Contract contract, Map<String, String> fields, Optional<Disputed> disputed) {
        if (disputed.isPresent() || !CaseKind.CREDIT_CLAIM.code().equals(fields.get("kind"))) {
            return List.of();
        }
        return register.of(List.of(contract)).credits().stream()
                .filter(Credit::isClaimableByCase)
                .sorted(Comparator.comparing(credit -> credit.subject().period().from()))
                .toList();
    }
}
