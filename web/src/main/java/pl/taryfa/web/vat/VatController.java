package pl.taryfa.web.vat;

import java.security.Principal;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.web.data.RateTable;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.facts.SingleRows;

/** Clerks read the rates, and admins keep them. */
@Controller
class VatController {
    private static final String PATH = "/admin/tariffs/vat";
    private static final RateTable TABLE =
            new RateTable(new SingleRows.Kept(VatRates.FILE, VatRates::check, true), PATH);

    private final VatStore vat;
    private final SingleRows rows;

    VatController(VatStore vat, SingleRows rows) {
        this.vat = vat;
        this.rows = rows;
    }

    @GetMapping({PATH, "/office/tariffs/vat"})
    String show(@RequestParam Map<String, String> cells, Model model) {
        return page(TABLE.opened(cells), model);
    }

    @PostMapping(PATH)
    String save(@RequestParam Map<String, String> cells, Principal admin, Model model, RedirectAttributes redirect) {
        return TABLE.save(cells, rows, admin.getName(), model, redirect, form -> page(form, model));
    }

    private String page(RowForm form, Model model) {
        VatRates rates = vat.load();
        model.addAttribute("form", form)
                .addAttribute("gaps", rates.gaps())
                .addAttribute("lastDay", GasPeriod.ALWAYS.to())
                .addAttribute("rates", TABLE.listed(rates.rows()));
        return "tariffs/vat";
    }
}
