package pl.taryfa.web.home;

import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.billing.RunReview;
import pl.taryfa.web.breaks.Announcements;
import pl.taryfa.web.cases.CaseBook;
import pl.taryfa.web.cases.CaseFile;
import pl.taryfa.web.credits.Credit;
import pl.taryfa.web.credits.CreditRegister;
import pl.taryfa.web.deadlines.DeadlineBook;
import pl.taryfa.web.pages.Wording;

/** What cases, deadlines, credits and announcements put on a home page. */
@Component
class ServiceTasks {
    private final CaseBook cases;
    private final DeadlineBook deadlines;
    private final CreditRegister register;
    private final Announcements announcements;

    ServiceTasks(CaseBook cases, DeadlineBook deadlines, CreditRegister register, Announcements announcements) {
        this.cases = cases;
        this.deadlines = deadlines;
        this.register = register;
        this.announcements = announcements;
    }

    /** The operator's open deadlines, the earliest first, and then the cases that wait without one. */
    Stream<Task> ofOperator(SignedIn clerk, LocalDate today, Wording say) {
        return Stream.concat(
                deadlines.of(clerk).stream()
                        .filter(due -> due.isOperators() && due.deadline().isOpenOn(today))
                        .map(due -> new Task(
                                say.text(due.deadline().step()),
                                due.deadline().contract() + " · " + due.describe(say),
                                due.deadline().standingOn(today),
                                clerk.role().area() + due.page())),
                cases.of(clerk).stream().filter(CaseFile::waitsWithoutClock).map(file -> of(file, clerk, today, say)));
    }

    /** Those of months that have ended, and the months whose credits cannot be worked out. */
    Stream<Task> creditsToBill(SignedIn clerk, Instant now, Wording say) {
        CreditRegister.Extract extract = register.of(clerk);
        return Stream.concat(
                extract.obstacles().stream()
                        .map(obstacle -> new Task(
                                obstacle.contract().code(),
                                say.month(obstacle.month()) + ": " + say.text(obstacle.reason()),
                                new Value.State(Text.of("credits.unknown"), Value.Tone.WARNING),
                                RunReview.monthPage(obstacle.contract().activity(), obstacle.month()))),
                extract.credits().stream()
                        .filter(credit -> credit.state().awaitsDocument()
                                && credit.month().hasEndedBy(now))
                        .map(credit -> of(credit, clerk, say)));
    }

    /** Open cases, and the credits that a case can claim. */
    Stream<Task> ofCustomer(SignedIn user, LocalDate today, Wording say) {
        return Stream.concat(
                register.of(user).credits().stream()
                        .filter(credit -> credit.withheld()
                                .filter(Withheld::isClaimedByCase)
                                .isPresent())
                        .map(credit -> of(credit, user, say)),
                cases.of(user).stream()
                        .filter(file -> file.isOpen() || file.waitsWithoutClock())
                        .map(file -> of(file, user, today, say)));
    }

    Stream<Task> comingBreaks(SignedIn user, Instant now, Wording say) {
        return announcements.of(user).stream()
                .filter(notice -> !notice.isCalledOff()
                        && notice.facts().time().to().instant().isAfter(now))
                .map(notice -> new Task(
                        say.label("announcement-kind", notice.facts().kind()),
                        notice.places(),
                        Value.plain(notice.facts().time()),
                        notice.page(user.role().area())));
    }

    private static Task of(CaseFile file, SignedIn user, LocalDate today, Wording say) {
        Value standing = file.waitsWithoutClock()
                ? file.standing()
                : file.deadline().orElseThrow().standingOn(today);
        return new Task(
                file.number(),
                file.facts().contract() + " · " + say.text(file.title()),
                standing,
                file.page(user.role().area()));
    }

    private static Task of(Credit credit, SignedIn user, Wording say) {
        return new Task(
                credit.contract().code(),
                credit.describe(say),
                credit.state().standing(),
                credit.page(user.role().area()));
    }
}
