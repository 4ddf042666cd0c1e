package pl.taryfa.web.orders;

import java.util.Map;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.Notices;

/** The buttons on an order's page. */
@Controller
class OrderStepsController {
    private static final String IN_OFFICE = "/office/orders/{id}";
    private static final String IN_PORTAL = "/portal/orders/{id}";

    private final Orders orders;
    private final OrderDecisions decisions;

    OrderStepsController(Orders orders, OrderDecisions decisions) {
        this.orders = orders;
        this.decisions = decisions;
    }

    @PostMapping(IN_OFFICE + "/{decision:accept|reject}")
    String decide(
            @PathVariable long id,
            @PathVariable String decision,
            @RequestParam Map<String, String> fields,
            @AuthenticationPrincipal SignedIn clerk,
            RedirectAttributes redirect) {
        String reason = fields.getOrDefault("reason", "");
        if (!Notices.report(
                redirect,
                () -> decision.equals("accept")
                        ? decisions.accept(id, fields, reason, clerk)
                        : decisions.reject(id, reason, clerk))) {
            redirect.addFlashAttribute("typed", fields);
        }
        return "redirect:" + IN_OFFICE;
    }

    @PostMapping(IN_PORTAL + "/withdraw")
    String withdraw(@PathVariable long id, @AuthenticationPrincipal SignedIn user, RedirectAttributes redirect) {
        Notices.report(redirect, () -> orders.withdraw(id, user));
        return "redirect:" + IN_PORTAL;
    }

    @PostMapping(IN_PORTAL + "/answer")
    String answer(
            @PathVariable long id,
            @RequestParam boolean agree,
            @AuthenticationPrincipal SignedIn user,
            RedirectAttributes redirect) {
        Notices.report(redirect, () -> agree ? orders.agree(id, user) : orders.decline(id, user));
        return "redirect:" + IN_PORTAL;
    }
}
