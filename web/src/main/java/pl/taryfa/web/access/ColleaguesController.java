package pl.taryfa.web.access;

import java.util.List;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

/** A customer's administrator manages its viewers and orderers. Only the operator makes or changes an administrator. */
@Controller
@RequestMapping(ColleaguesController.PATH)
class ColleaguesController {

    static final String PATH = "/portal/colleagues";

    private static final String BACK_TO_LIST = "redirect:" + PATH;
    private static final List<Mandate> GRANTABLE = List.of(Mandate.VIEWER, Mandate.ORDERER);

    private final AccountRepository repository;
    private final Accounts accounts;
    private final Invitations invitations;

    ColleaguesController(AccountRepository repository, Accounts accounts, Invitations invitations) {
        this.repository = repository;
        this.accounts = accounts;
        this.invitations = invitations;
    }

    @GetMapping
    String list(@AuthenticationPrincipal SignedIn user, Model model) {
        model.addAttribute(
                        "accounts",
                        repository.findByCustomerOrderByLogin(user.customer().orElseThrow()))
                .addAttribute("mandates", GRANTABLE);
        return "access/colleagues";
    }

    @PostMapping
    String invite(
            @RequestParam String login,
            @RequestParam Mandate mandate,
            @AuthenticationPrincipal SignedIn user,
            RedirectAttributes redirect) {
        if (!Notices.report(
                redirect,
                () -> invitations
                        .inviteToPortal(login, user.customer(), grantable(mandate), user.login())
                        .show(redirect))) {
            redirect.addFlashAttribute("login", login);
        }
        return BACK_TO_LIST;
    }

    @PostMapping("/{id}/mandate")
    String setMandate(
            @PathVariable long id,
            @RequestParam Mandate mandate,
            @AuthenticationPrincipal SignedIn user,
            RedirectAttributes redirect) {
        Notices.report(
                redirect, () -> accounts.setMandate(colleague(id, user).login(), grantable(mandate), user.login()));
        return BACK_TO_LIST;
    }

    @PostMapping("/{id}/link")
    String renewLink(@PathVariable long id, @AuthenticationPrincipal SignedIn user, RedirectAttributes redirect) {
        Notices.report(
                redirect,
                () -> invitations.renew(colleague(id, user).id(), user.login()).show(redirect));
        return BACK_TO_LIST;
    }

    @PostMapping("/{id}/enabled")
    String setEnabled(
            @PathVariable long id,
            @RequestParam boolean enabled,
            @AuthenticationPrincipal SignedIn user,
            RedirectAttributes redirect) {
        Notices.report(redirect, () -> accounts.setEnabled(colleague(id, user).id(), enabled, user.login()));
        return BACK_TO_LIST;
    }

    private Account colleague(long id, SignedIn user) {
        return repository
                .findById(id)
                .filter(account -> account.customer().equals(user.customer())
                        && account.mandate().filter(GRANTABLE::contains).isPresent())
                .orElseThrow(NotFound::new);
    }

    private static Mandate grantable(Mandate mandate) {
        if (!GRANTABLE.contains(mandate)) {
            throw new Refusal("colleagues.no-administrators");
        }
        return mandate;
    }
}
