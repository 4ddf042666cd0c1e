package pl.taryfa.web.audit;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import pl.taryfa.web.pages.Paging;

@Controller
class AuditController {

    private final AuditRepository events;

    AuditController(AuditRepository events) {
        this.events = events;
    }

    @GetMapping("/admin/audit")
    String list(@RequestParam(defaultValue = "1") int page, Model model) {
        model.addAttribute("events", events.findAll(Paging.newestFirst(page)));
        return "audit/list";
    }
}
