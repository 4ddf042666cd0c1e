package pl.taryfa.web.breaks;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.cases.Announcement;
import pl.taryfa.common.cases.Standards;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.cases.CaseBook;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.quotes.Shops;

/** The form of an announcement. It shows whom it would go to before it can be sent. */
@Controller
@RequestMapping("/office/cases/breaks/new")
class BreakFormController {
    private static final Layout LAYOUT = Announcement.FILE.layout();
    private static final List<Column<?>> OF_HOLDER =
            List.of(Announcement.NUMBER, Columns.CONTRACT, Announcement.PLACES);

    private final Announcements announcements;
    private final Shops shops;
    private final CaseBook cases;
    private final PartyStore parties;
    private final Clock clock;

    BreakFormController(Announcements announcements, Shops shops, CaseBook cases, PartyStore parties, Clock clock) {
        this.announcements = announcements;
        this.shops = shops;
        this.cases = cases;
        this.parties = parties;
        this.clock = clock;
    }

    @GetMapping
    String form(ListQuery query, @AuthenticationPrincipal SignedIn clerk, Model model) {
        ActivityKind activity =
                query.picked("activity", clerk.activities()).orElse(Collections.min(clerk.activities()));
        return show(
                activity,
                formOf(Map.of(
                        Announcement.KIND.name(),
                        Announcement.Kind.BREAK.code(),
                        Announcement.ANNOUNCED.name(),
                        today().toString())),
                Set.of(),
                model);
    }

    /** It is sent only if it is what the preview showed. */
    @PostMapping
    String send(
            @RequestParam ActivityKind activity,
            @RequestParam Map<String, String> fields,
            @RequestParam(defaultValue = "") Set<String> site,
            @RequestParam Optional<String> previewed,
            @AuthenticationPrincipal SignedIn clerk,
            Model model,
            RedirectAttributes redirect) {
        NotFound.unless(clerk.activities().contains(activity));
        RowForm form = formOf(fields);
        var findings = new Findings();
        FactRows read = Announcement.FILE.read(
                new Table(form.asFile(), LAYOUT, findings).checking(row -> check(row, activity)), FactRows.NONE);
        if (findings.hasFaults()) {
            Notices.problem(model, Text.of("data.refused"));
            return show(activity, form.refusedFor(findings.faults()), site, model);
        }
        try {
            if (site.isEmpty()) {
                throw new Refusal("breaks.no-place");
            }
            var planned =
                    new PlannedBreak(activity, read.standing(Announcement.FILE).get(0), site);
            Notice preview = announcements.preview(planned);
            if (previewed.equals(Optional.of(preview.token()))) {
                Notice sent = announcements.announce(planned, clerk.login());
                Notices.report(
                        redirect, () -> Text.of("breaks.sent", sent.told().size()));
                return "redirect:" + sent.page(clerk.role().area());
            }
            model.addAttribute("notice", preview).addAttribute("parties", parties.load());
        } catch (Refusal refusal) {
            Notices.problem(model, refusal.reason());
        }
        return show(activity, form, site, model);
    }

    private void check(Row row, ActivityKind activity) {
        if (row.get(Announcement.ANNOUNCED).isAfter(today())) {
            row.fault(Announcement.ANNOUNCED, "cases.in-future", row.get(Announcement.ANNOUNCED));
        }
        if (!kindsOf(activity).contains(row.get(Announcement.KIND))) {
            row.fault(
                    Announcement.KIND,
                    "case-file.no-such-kind",
                    row.get(Announcement.KIND).code());
        }
    }

    private String show(ActivityKind activity, RowForm form, Set<String> chosen, Model model) {
        List<Announcement.Kind> kinds = kindsOf(activity);
        model.addAttribute("activity", activity)
                .addAttribute("form", form)
                .addAttribute("chosen", chosen)
                .addAttribute("onlyKind", kinds.size() == 1 ? kinds.get(0) : null)
                .addAttribute(
                        "fields",
                        form.fieldsToFill().stream()
                                .filter(field -> !OF_HOLDER.contains(field.column())
                                        && (kinds.size() > 1 || field.column() != Announcement.KIND))
                                .toList())
                .addAttribute("sites", shops.of(activity).catalogue().sites());
        return "breaks/form";
    }

    private List<Announcement.Kind> kindsOf(ActivityKind activity) {
        Standards standards = cases.timetable(activity).standards();
        return Stream.of(Announcement.Kind.values())
                .filter(kind -> standards.has(kind.duty()))
                .toList();
    }

    private static RowForm formOf(Map<String, String> fields) {
        Map<String, String> cells = new HashMap<>(fields);
        OF_HOLDER.forEach(column -> cells.put(column.name(), Deal.UNNUMBERED));
        cells.keySet().removeAll(Set.of(Columns.CANCELLED.name(), "replacing"));
        return RowForm.opened(LAYOUT, cells);
    }

    private LocalDate today() {
        return new ClockTime(clock.instant()).date();
    }
}
