package pl.taryfa.web.tariffs;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class TariffsController {

    @GetMapping("/admin/tariffs")
    String list(Model model) {
        model.addAttribute("versions", Tariffs.shipped().versions());
        return "tariffs/list";
    }
}
