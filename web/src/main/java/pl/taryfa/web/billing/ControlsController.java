package pl.taryfa.web.billing;

import java.security.Principal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Notices;

@Controller
@RequestMapping("/admin/controls")
class ControlsController {

    private static final int LARGEST_PERCENT = 1000;

    private final ControlsStore store;

    ControlsController(ControlsStore store) {
        this.store = store;
    }

    @GetMapping
    String show(Model model) {
        model.addAttribute("controls", store.load());
        return "billing/controls";
    }

    @PostMapping
    String save(
            @RequestParam(defaultValue = "false") boolean secondApproval,
            @RequestParam int percent,
            @RequestParam String minimum,
            Principal admin,
            RedirectAttributes redirect) {
        Notices.report(redirect, () -> {
            if (percent < 1 || percent > LARGEST_PERCENT) {
                throw new Refusal("controls.percent-range", LARGEST_PERCENT);
            }
            store.save(
                    new Controls(secondApproval, percent, Format.MONEY.parser().apply(minimum.strip())),
                    admin.getName());
            return Text.of("controls.saved");
        });
        return "redirect:/admin/controls";
    }
}
