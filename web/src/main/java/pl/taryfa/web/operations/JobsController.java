package pl.taryfa.web.operations;

import java.security.Principal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.web.pages.Notices;

@Controller
@RequestMapping("/admin/jobs")
class JobsController {
    private static final String BACK = "redirect:/admin/jobs";

    private final Jobs jobs;

    JobsController(Jobs jobs) {
        this.jobs = jobs;
    }

    @GetMapping
    String list(Model model) {
        model.addAttribute("failing", jobs.failing())
                .addAttribute("runs", jobs.failedRuns())
                .addAttribute("mail", jobs.failedMail());
        return "operations/jobs";
    }

    @PostMapping("/retry")
    String retry(
            @RequestParam String task, @RequestParam String instance, Principal admin, RedirectAttributes redirect) {
        Notices.report(redirect, () -> jobs.retry(task, instance, admin.getName()));
        return BACK;
    }

    @PostMapping("/runs/{id}")
    String runAgain(@PathVariable long id, Principal admin, RedirectAttributes redirect) {
        Notices.report(redirect, () -> jobs.runAgain(id, admin.getName()));
        return BACK;
    }

    @PostMapping("/mail")
    String sendMailAgain(Principal admin, RedirectAttributes redirect) {
        Notices.report(redirect, () -> jobs.sendMailAgain(admin.getName()));
        return BACK;
    }
}
