package pl.taryfa.web.demo;

import java.security.Principal;
import java.time.Instant;
import java.time.LocalDate;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.pages.Notices;

@Controller
@Profile(Demo.PROFILE)
@RequestMapping("/admin/clock")
class DemoClockController {

    /** FA(3) takes no later date of issue. */
    private static final LocalDate LAST_DATE = LocalDate.of(2049, 12, 1);

    private final DemoClock clock;
    private final AuditTrail audit;
    private final TransactionTemplate transaction;

    DemoClockController(DemoClock clock, AuditTrail audit, TransactionTemplate transaction) {
        this.clock = clock;
        this.audit = audit;
        this.transaction = transaction;
    }

    @GetMapping
    String show(Model model) {
        model.addAttribute("tomorrow", new ClockTime(clock.instant()).date().plusDays(1));
        return "demo/clock";
    }

    @PostMapping
    String move(@RequestParam String date, Principal admin, RedirectAttributes redirect) {
        Notices.report(redirect, () -> moveTo(Cells.date(date), admin.getName()));
        return "redirect:/admin/clock";
    }

    /** Only forward: invoice dates must never run against their numbers. */
    private synchronized Text moveTo(LocalDate date, String actor) {
        Instant morning = Demo.morningOf(date);
        if (!morning.isAfter(clock.instant()) || date.isAfter(LAST_DATE)) {
            throw new Refusal("demo.only-forward", LAST_DATE);
        }
        transaction.executeWithoutResult(status -> {
            audit.record(actor, "audit.clock-moved", date);
            clock.set(morning);
        });
        return Text.of("audit.clock-moved", date);
    }
}
