package pl.taryfa.web.data;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.ui.Model;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.facts.SingleRows;
import pl.taryfa.web.pages.Notices;

/** The page of a small table of rates that admins keep, one row at a time, and clerks read. */
public record RateTable(SingleRows.Kept kept, String path) {
    /** A row, and the address of its form. */
    public record Listed<T>(T rate, boolean cancelled, String form) {}

    public <T> List<Listed<T>> listed(Collection<FactRow<T>> rows) {
        return rows.stream()
                .map(row -> new Listed<>(
                        row.fact(),
                        row.cancelled(),
                        RowForm.queryFor(kept.file().layout(), row.cells(), true)))
                .toList();
    }

    public RowForm opened(Map<String, String> query) {
        return RowForm.opened(kept.file().layout(), query);
    }

    /** Saves a form's row and leads back to the table, or gives the page with the form's faults. */
    public String save(
            Map<String, String> cells,
            SingleRows rows,
            String admin,
            Model model,
            RedirectAttributes redirect,
            Function<RowForm, String> page) {
        RowForm form = RowForm.sent(kept.file().layout(), cells);
        List<Finding> faults = rows.save(kept, form.asFile(), form.seen(), admin);
        if (!faults.isEmpty()) {
            Notices.problem(model, Text.of("data.refused"));
            return page.apply(form.refusedFor(faults));
        }
        Notices.report(redirect, () -> Text.of("vat.saved"));
        return "redirect:" + path;
    }
}
