package pl.taryfa.web.interest;

import java.security.Principal;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.web.data.RateTable;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.facts.SingleRows;

/** Clerks read the rates, and admins keep them. */
@Controller
class InterestRatesController {
    private static final String PATH = "/admin/tariffs/interest";
    static final RateTable TABLE =
            new RateTable(new SingleRows.Kept(InterestRates.FILE, InterestRates::check, false), PATH);

    private final InterestNotes notes;
    private final SingleRows rows;

    InterestRatesController(InterestNotes notes, SingleRows rows) {
        this.notes = notes;
        this.rows = rows;
    }

    @GetMapping({PATH, "/office/tariffs/interest"})
    String show(@RequestParam Map<String, String> cells, Model model) {
        return page(TABLE.opened(cells), model);
    }

    @PostMapping(PATH)
    String save(@RequestParam Map<String, String> cells, Principal admin, Model model, RedirectAttributes redirect) {
        return TABLE.save(cells, rows, admin.getName(), model, redirect, form -> page(form, model));
    }

    private String page(RowForm form, Model model) {
        model.addAttribute("form", form)
                .addAttribute(
                        "rates",
                        TABLE.listed(
                                notes.rates().entered().rows(InterestRates.FILE).values()));
        return "interest/rates";
    }
}
