package pl.taryfa.web.contracts;

import java.util.Set;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.pages.OwnActivities;

@Controller
class ContractsController {

    private final PartyStore parties;

    ContractsController(PartyStore parties) {
        this.parties = parties;
    }

    @GetMapping("/office/contracts")
    String list(@OwnActivities Set<ActivityKind> own, Model model) {
        model.addAttribute("parties", parties.load().within(own));
        return "contracts/list";
    }
}
