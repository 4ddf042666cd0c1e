package pl.taryfa.web.recovery;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.time.Instant;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Accounts;
import pl.taryfa.web.access.Throttle;
import pl.taryfa.web.mail.Postman;
import pl.taryfa.web.pages.Notices;

/** Needs no login, and answers the same whatever is typed. */
@Controller
@RequestMapping("/password-reset")
class ResetController {
    private static final Throttle.Limit OF_ADDRESS = new Throttle.Limit("reset from", 20, Duration.ofHours(1));
    private static final Throttle.Limit OF_LOGIN = new Throttle.Limit("reset of", 3, Duration.ofHours(1));

    private final SchedulerClient scheduler;
    private final Throttle throttle;
    private final boolean possible;

    /** The link's address is a setting, and never the request's, which its sender chooses. */
    ResetController(
            SchedulerClient scheduler,
            Throttle throttle,
            Postman postman,
            @Value("${taryfa.address:}") String address) {
        this.scheduler = scheduler;
        this.throttle = throttle;
        this.possible = postman.hasServer() && !address.isEmpty();
    }

    @GetMapping
    String show(Model model) {
        model.addAttribute("possible", possible);
        return "access/reset";
    }

    @PostMapping
    String ask(@RequestParam String login, HttpServletRequest request, RedirectAttributes redirect) {
        Accounts.loginIn(login)
                .filter(name -> possible
                        && throttle.allows(OF_ADDRESS, request.getRemoteAddr())
                        && throttle.allows(OF_LOGIN, name))
                .ifPresent(name -> scheduler.scheduleIfNotExists(
                        ResetJob.TASK.instance(name).scheduledTo(Instant.EPOCH)));
        Notices.report(redirect, () -> Text.of("reset.asked"));
        return "redirect:/login";
    }
}
