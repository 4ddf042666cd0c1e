package pl.taryfa.web.deadlines;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Coded;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.cases.CaseBook;
import pl.taryfa.web.mail.SentOnce;
import pl.taryfa.web.pages.ListQuery;

/** The open deadlines by urgency, for a clerk and for a customer. */
@Controller
class BoardController {
    /** Which of them a board shows. Only a clerk owns any. */
    enum Whose implements Coded {
        OPERATOR,
        CUSTOMER,
        MINE;

        boolean includes(Due due, SignedIn user) {
            return switch (this) {
                case OPERATOR -> due.isOperators();
                case CUSTOMER -> !due.isOperators();
                case MINE -> due.owner().equals(Optional.of(user.login()));
            };
        }
    }

    /** A deadline, and the last stage at which a reminder of it was sent. */
    record Card(Due due, Optional<Urgency> reminded) {}

    private final DeadlineBook book;
    private final CaseBook cases;
    private final SentOnce reminders;
    private final Clock clock;

    BoardController(DeadlineBook book, CaseBook cases, SentOnce reminders, Clock clock) {
        this.book = book;
        this.cases = cases;
        this.reminders = reminders;
        this.clock = clock;
    }

    @GetMapping({"/office/cases/deadlines", "/portal/cases/deadlines"})
    String show(ListQuery query, @AuthenticationPrincipal SignedIn user, Model model) {
        LocalDate today = new ClockTime(clock.instant()).date();
        List<Whose> choices = Stream.of(Whose.values())
                .filter(whose -> user.isStaff() || whose != Whose.MINE)
                .toList();
        Collection<ActivityKind> activities = query.allowed("activity", user.activities());
        Map<Urgency, Set<String>> sent = new EnumMap<>(Urgency.class);
        Stream.of(Urgency.values()).forEach(stage -> sent.put(stage, reminders.at(stage)));
        Map<Urgency, List<Card>> board = book.of(user).stream()
                .filter(due -> due.deadline().isOpenOn(today)
                        && activities.contains(due.activity())
                        && query.picked("whose", choices)
                                .map(whose -> whose.includes(due, user))
                                .orElse(true))
                .map(due -> new Card(
                        due,
                        sent.entrySet().stream()
                                .filter(stage -> stage.getValue().contains(due.key()))
                                .map(Map.Entry::getKey)
                                .findFirst()))
                .collect(groupingBy(card -> Urgency.of(card.due().deadline(), today), TreeMap::new, toList()));
        model.addAttribute("board", board)
                .addAttribute("today", today)
                .addAttribute("query", query)
                .addAttribute("choices", choices)
                .addAttribute(
                        "waiting",
                        cases.of(user).stream()
                                .filter(file -> activities.contains(file.activity()) && file.waitsWithoutClock())
                                .toList());
        return "deadlines/board";
    }
}
