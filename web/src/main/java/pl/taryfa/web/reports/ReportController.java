package pl.taryfa.web.reports;

import java.time.Clock;
import java.time.LocalDate;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.Wording;

@Controller
@RequestMapping("/office/cases/report")
class ReportController {
    private static final int USUAL_MONTHS = 12;
    private static final int MOST_MONTHS = 60;

    private final ServiceReports reports;
    private final Clock clock;

    ReportController(ServiceReports reports, Clock clock) {
        this.reports = reports;
        this.clock = clock;
    }

    @GetMapping
    ModelAndView show(ListQuery query, @AuthenticationPrincipal SignedIn clerk, Model model) {
        LocalDate today = new ClockTime(clock.instant()).date();
        model.addAttribute("query", query).addAttribute("measures", Measure.values());
        try {
            ServiceReport report =
                    reports.of(periodOf(query, today), query.allowed("activity", clerk.activities()), clerk, today);
            var say = new Wording(query.language());
            return query.wantsWorkbook()
                    ? Download.XLSX.asView(Download.fileName(say.key("report.title"), "xlsx"), report.workbook(say))
                    : new ModelAndView("reports/report", "report", report);
        } catch (Refusal refusal) {
            Notices.problem(model, refusal.reason());
            return new ModelAndView("reports/report");
        }
    }

    private static GasPeriod periodOf(ListQuery query, LocalDate today) {
        GasMonth last = query.get("to").isEmpty() ? GasMonth.containing(today) : GasMonth.parse(query.get("to"));
        GasMonth first =
                query.get("from").isEmpty() ? last.plusMonths(1 - USUAL_MONTHS) : GasMonth.parse(query.get("from"));
        if (first.firstDate().isAfter(last.firstDate())
                || !first.plusMonths(MOST_MONTHS).firstDate().isAfter(last.firstDate())) {
            throw new Refusal("report.period", MOST_MONTHS);
        }
        return GasPeriod.of(first.firstDate(), last.lastDate());
    }
}
