package pl.taryfa.web.access;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Notices;

@Controller
class EntranceController {

    private final Invitations invitations;

    private final OpenId openId;

    EntranceController(Invitations invitations, OpenId openId) {
        this.openId = openId;
        this.invitations = invitations;
    }

    @GetMapping("/login")
    String login(Model model) {
        model.addAttribute("openId", openId.isOn());
        return "access/login";
    }

    @GetMapping({"/", "/admin", "/admin/", "/office", "/office/", "/portal", "/portal/"})
    String home(@AuthenticationPrincipal SignedIn user) {
        return "redirect:" + user.role().home();
    }

    @GetMapping(Invitations.PATH + "{token}")
    String invitation(@PathVariable String token, Model model, HttpServletResponse response) {
        Optional<Invitation> invitation = invitations.find(token);
        if (invitation.isEmpty()) {
            response.setStatus(HttpStatus.NOT_FOUND.value());
            return "access/spent";
        }
        model.addAttribute(
                "invited", invitation.get().account().map(Account::login).orElse(null));
        return "access/invitation";
    }

    @PostMapping(Invitations.PATH + "{token}")
    String accept(
            @PathVariable String token,
            @RequestParam(defaultValue = "") String login,
            @RequestParam String password,
            @RequestParam String repeated,
            RedirectAttributes redirect) {
        boolean accepted = Notices.report(redirect, () -> {
            if (!password.equals(repeated)) {
                throw new Refusal("account.passwords-differ");
            }
            invitations.accept(token, login, password);
            return Text.of("invitation.accepted");
        });
        redirect.addFlashAttribute("login", login);
        return accepted ? "redirect:/login" : "redirect:" + Invitations.PATH + "{token}";
    }
}
