package pl.taryfa.web.vat;

import java.security.Principal;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.facts.SingleRows;
import pl.taryfa.web.pages.Notices;

/** Clerks read the rates, and admins keep them. */
@Controller
class VatController {
    private static final String PATH = "/admin/tariffs/vat";
    private static final SingleRows.Kept KEPT = new SingleRows.Kept(VatRates.FILE, VatRates::check, true);

    /** A row, and the address of its form. */
    record Listed(VatRates.Rate rate, boolean cancelled, String form) {}

    private final VatStore vat;
    private final SingleRows rows;

    VatController(VatStore vat, SingleRows rows) {
        this.vat = vat;
        this.rows = rows;
    }

    @GetMapping({PATH, "/office/tariffs/vat"})
    String show(@RequestParam Map<String, String> cells, Model model) {
        return page(RowForm.opened(VatRates.layout(), cells), model);
    }

    @PostMapping(PATH)
    String save(@RequestParam Map<String, String> cells, Principal admin, Model model, RedirectAttributes redirect) {
        RowForm form = RowForm.sent(VatRates.layout(), cells);
        List<Finding> faults = rows.save(KEPT, form.asFile(), form.seen(), admin.getName());
        if (!faults.isEmpty()) {
            Notices.problem(model, Text.of("data.refused"));
            return page(form.refusedFor(faults), model);
        }
        Notices.report(redirect, () -> Text.of("vat.saved"));
        return "redirect:" + PATH;
    }

    private String page(RowForm form, Model model) {
        VatRates rates = vat.load();
        model.addAttribute("form", form)
                .addAttribute("gaps", rates.gaps())
                .addAttribute("lastDay", GasPeriod.ALWAYS.to())
                .addAttribute(
                        "rates",
                        rates.rows().stream()
                                .map(row -> new Listed(
                                        row.fact(),
                                        row.cancelled(),
                                        RowForm.queryFor(form.layout(), row.cells(), true)))
                                .toList());
        return "tariffs/vat";
    }
}
