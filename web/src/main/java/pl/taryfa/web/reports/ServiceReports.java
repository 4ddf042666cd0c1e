package pl.taryfa.web.reports;

import java.time.LocalDate;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.cases.Outcome;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.breaks.Announcements;
import pl.taryfa.web.breaks.Notice;
import pl.taryfa.web.cases.CaseBook;
import pl.taryfa.web.cases.CaseFile;
import pl.taryfa.web.cases.CaseState;
import pl.taryfa.web.deadlines.DeadlineBook;
import pl.taryfa.web.deadlines.Due;
import pl.taryfa.web.invoices.Payouts;

/** Gathers a report's figures. */
@Service
@Transactional(readOnly = true)
class ServiceReports {
    private final CaseBook cases;
    private final DeadlineBook deadlines;
    private final Announcements announcements;
    private final Payouts payouts;

    ServiceReports(CaseBook cases, DeadlineBook deadlines, Announcements announcements, Payouts payouts) {
        this.cases = cases;
        this.deadlines = deadlines;
        this.announcements = announcements;
        this.payouts = payouts;
    }

    /** Of activities that are among the clerk's own. */
    ServiceReport of(GasPeriod period, Collection<ActivityKind> activities, SignedIn clerk, LocalDate today) {
        List<CaseFile> files = cases.of(clerk).stream()
                .filter(file -> file.state() != CaseState.CANCELLED)
                .toList();
        List<Due> dues = deadlines.of(clerk).stream().filter(Due::isOperators).toList();
        List<Notice> notices = announcements.of(clerk).stream()
                .filter(notice -> !notice.isCalledOff())
                .toList();
        Map<ActivityKind, Figures> figures = new EnumMap<>(ActivityKind.class);
        for (ActivityKind activity : activities) {
            List<CaseFile> own =
                    files.stream().filter(file -> file.activity() == activity).toList();
            List<CaseFile> answered = own.stream()
                    .filter(file -> !file.isOpen() && !file.facts().outcome().equals(Optional.of(Outcome.WITHDRAWN)))
                    .toList();
            List<Deadline> decided = Stream.concat(
                            dues.stream()
                                    .filter(due -> due.activity() == activity)
                                    .map(Due::deadline),
                            notices.stream()
                                    .filter(notice -> notice.activity() == activity)
                                    .map(Notice::deadline))
                    .filter(deadline -> deadline.met().isPresent() || deadline.isMissedBy(today))
                    .toList();
            figures.put(activity, new Figures(own, answered, decided, payouts.of(activity), today).in(period));
        }
        return new ServiceReport(period, figures, today);
    }
}
