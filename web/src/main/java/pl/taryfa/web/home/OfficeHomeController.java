package pl.taryfa.web.home;

import java.time.Clock;
import java.util.Locale;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.Wording;

@Controller
class OfficeHomeController {
    private final WorkQueue queue;
    private final Clock clock;

    OfficeHomeController(WorkQueue queue, Clock clock) {
        this.queue = queue;
        this.clock = clock;
    }

    @GetMapping("/office/home")
    String show(@AuthenticationPrincipal SignedIn clerk, Locale locale, Model model) {
        model.addAttribute("groups", queue.of(clerk, clock.instant(), new Wording(Language.of(locale))));
        return "home/office";
    }
}
