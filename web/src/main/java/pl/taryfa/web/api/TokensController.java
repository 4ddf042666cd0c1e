package pl.taryfa.web.api;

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
import pl.taryfa.web.access.OwnAccount;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

@Controller
@RequestMapping("/account/tokens")
class TokensController {
    private final Tokens tokens;
    private final OwnAccount own;

    TokensController(Tokens tokens, OwnAccount own) {
        this.tokens = tokens;
        this.own = own;
    }

    @GetMapping
    String list(@AuthenticationPrincipal SignedIn user, Model model) {
        model.addAttribute("tokens", tokens.visibleTo(user)).addAttribute("hasPassword", own.hasPassword(user.login()));
        return "api/tokens";
    }

    /** Answers with the page itself, so that the secret is never kept in a session. */
    @PostMapping
    String create(
            @RequestParam String name,
            @RequestParam int days,
            @RequestParam(defaultValue = "") String current,
            @AuthenticationPrincipal SignedIn user,
            Model model) {
        NotFound.unless(user.role() != Role.ADMIN);
        try {
            own.confirm(user.login(), current);
            model.addAttribute("secret", tokens.create(name, days, user.login()));
        } catch (Refusal refusal) {
            Notices.problem(model, refusal.reason());
        }
        return list(user, model);
    }

    @PostMapping("/{id}/revoke")
    String revoke(@PathVariable long id, @AuthenticationPrincipal SignedIn user, RedirectAttributes redirect) {
        Notices.report(redirect, () -> tokens.revoke(id, user));
        return "redirect:/account/tokens";
    }
}
