package pl.taryfa.web.deadlines;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.mail.Correspondence;
import pl.taryfa.web.mail.SentOnce;

/**
 * Reminds whoever has a step to take: before its last day, on it, and after it. What is due goes by the date alone, so a
 * server that was down sends what it missed, and nothing twice.
 */
@Service
@Transactional
public class Reminders {
    private static final List<Urgency> STAGES = List.of(Urgency.SOON, Urgency.TODAY, Urgency.OVERDUE);

    private final DeadlineBook book;
    private final Correspondence mail;
    private final SentOnce sent;
    private final Locks locks;
    private final Clock clock;
    private final List<String> supervisors;

    Reminders(
            DeadlineBook book,
            Correspondence mail,
            SentOnce sent,
            Locks locks,
            Clock clock,
            @Value("${taryfa.escalation:}") List<String> supervisors) {
        this.book = book;
        this.mail = mail;
        this.sent = sent;
        this.locks = locks;
        this.clock = clock;
        this.supervisors = supervisors;
    }

    public void sendDue() {
        locks.exclusive("reminders");
        LocalDate today = new ClockTime(clock.instant()).date();
        List<Due> open = book.all().stream()
                .filter(due -> due.deadline().isOpenOn(today))
                .toList();
        for (Urgency stage : STAGES) {
            List<Due> news = open.stream()
                    .filter(due -> stage.isReachedBy(due.deadline(), today) && sent.isFirst(due.key(), stage))
                    .toList();
            news.stream()
                    .filter(due -> !due.isOperators())
                    .forEach(due -> mail.toCustomer(due.customer(), message(stage, List.of(due))));
            // What the customer has left overdue is the operator's to take up too.
            news.stream()
                    .filter(due -> due.isOperators() || stage == Urgency.OVERDUE)
                    .collect(groupingBy(Due::activity, TreeMap::new, toList()))
                    .values()
                    .forEach(some -> toStaff(stage, some));
        }
    }

    private void toStaff(Urgency stage, List<Due> some) {
        Stream<String> owners = some.stream().flatMap(due -> due.owner().stream());
        mail.toOperator(
                message(stage, some), stage == Urgency.OVERDUE ? Stream.concat(owners, supervisors.stream()) : owners);
    }

    private static Correspondence.Message message(Urgency stage, List<Due> some) {
        Text subject = Text.of("reminder." + stage.code());
        return new Correspondence.Message(
                some.get(0).activity(),
                subject,
                say -> Stream.concat(
                                Stream.of(say.text(subject)),
                                some.stream()
                                        .flatMap(due -> Stream.of(
                                                "",
                                                due.deadline().contract() + " · " + due.describe(say),
                                                say.deadline(due.deadline()))))
                        .toList(),
                some.size() == 1 ? some.get(0).page() : "/cases/deadlines");
    }
}
