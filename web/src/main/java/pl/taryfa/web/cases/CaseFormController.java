package pl.taryfa.web.cases;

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
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

/** The form by which a customer files a case, and a clerk records one that came by letter or e-mail. */
@Controller
@RequestMapping({"/office/cases/new", "/portal/cases/new"})
class CaseFormController {
    private final CaseForms forms;
    private final Filings filings;
    private final PartyStore store;

    CaseFormController(CaseForms forms, Filings filings, PartyStore store) {
        this.forms = forms;
        this.filings = filings;
        this.store = store;
    }

    @GetMapping
    String form(
            @RequestParam Map<String, String> fields,
            @RequestParam Optional<Long> invoice,
            @RequestParam Optional<UUID> line,
            @AuthenticationPrincipal SignedIn user,
            Model model) {
        return show(forms.of(fields, invoice, line, user), UUID.randomUUID(), user, model);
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
        CaseForm form = forms.of(fields, invoice, line, user).orElseThrow(NotFound::new);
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
}
