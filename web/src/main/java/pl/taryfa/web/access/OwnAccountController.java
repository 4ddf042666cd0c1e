package pl.taryfa.web.access;

import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import java.util.function.Supplier;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.secrets.Vault;

@Controller
@RequestMapping(OwnAccountController.PATH)
class OwnAccountController {
    static final String PATH = "/account";

    /** The secret that is being shown for a new second factor, locked. */
    static final String OFFERED = "offered secret";

    private final OwnAccount own;
    private final AccountRepository accounts;
    private final Vault vault;

    OwnAccountController(OwnAccount own, AccountRepository accounts, Vault vault) {
        this.own = own;
        this.accounts = accounts;
        this.vault = vault;
    }

    @GetMapping
    String show(Principal user, HttpSession session, Model model) {
        Account account = accounts.findByLogin(user.getName()).orElseThrow(NotFound::new);
        if (!account.hasSecondFactor()) {
            try {
                model.addAttribute("offered", new Totp(vault.unlock(offeredIn(session))).forApp(account.login()));
            } catch (Refusal noKey) {
                model.addAttribute("unavailable", noKey.reason());
            }
        }
        model.addAttribute("account", account).addAttribute("required", own.mustHaveSecondFactor(account));
        return "access/account";
    }

    @PostMapping("/password")
    String changePassword(
            @RequestParam String current,
            @RequestParam String password,
            @RequestParam String repeated,
            Principal user,
            HttpSession session,
            RedirectAttributes redirect) {
        return apply(() -> own.changePassword(user.getName(), current, password, repeated), session, redirect);
    }

    @PostMapping("/email")
    String changeEmail(
            @RequestParam String current,
            @RequestParam String email,
            Principal user,
            HttpSession session,
            RedirectAttributes redirect) {
        return apply(() -> own.changeEmail(user.getName(), current, email), session, redirect);
    }

    @PostMapping("/second-factor")
    String enrol(
            @RequestParam String current,
            @RequestParam String code,
            Principal user,
            HttpSession session,
            RedirectAttributes redirect) {
        return apply(() -> own.enrol(user.getName(), current, offeredIn(session), code), session, redirect);
    }

    @PostMapping("/second-factor/remove")
    String dropSecondFactor(
            @RequestParam String current,
            @RequestParam String code,
            Principal user,
            HttpSession session,
            RedirectAttributes redirect) {
        return apply(() -> own.dropSecondFactor(user.getName(), current, code), session, redirect);
    }

    private byte[] offeredIn(HttpSession session) {
        if (session.getAttribute(OFFERED) == null) {
            session.setAttribute(OFFERED, vault.lock(Totp.newSecret()));
        }
        return (byte[]) session.getAttribute(OFFERED);
    }

    private static String apply(Supplier<Account> change, HttpSession session, RedirectAttributes redirect) {
        Notices.report(redirect, () -> {
            Ticket.renew(change.get(), session);
            session.removeAttribute(OFFERED);
            return Text.of("account.saved");
        });
        return "redirect:" + PATH;
    }
}
