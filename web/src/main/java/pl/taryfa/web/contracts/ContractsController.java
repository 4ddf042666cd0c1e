package pl.taryfa.web.contracts;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class ContractsController {

    private final PartyStore parties;

    ContractsController(PartyStore parties) {
        this.parties = parties;
    }

    @GetMapping("/office/contracts")
    String list(Model model) {
        model.addAttribute("parties", parties.load());
        return "contracts/list";
    }
}
