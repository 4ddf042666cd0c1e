package pl.taryfa.web.deadlines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.web.cases.CaseworkTest;

/** A complaint of 1 April is due on the 15th. */
class RemindersTest extends CaseworkTest {
    @Autowired
    Reminders reminders;

    @Test
    void eachComesOnItsDay() {
        save(file("complaints.csv", COMPLAINTS, "R,UP-1,2026-04-01,"));

        List<Integer> sent = Stream.of("11", "12", "14", "15", "16", "25")
                .map(day -> sendOn("2026-04-" + day).size())
                .toList();

        assertThat(sent).containsExactly(0, 1, 1, 2, 3, 3);
    }

    @Test
    void aServerThatWasDownOwesTheSameAndSendsEachOnceEvenFromTwoNodes() throws Exception {
        save(file("complaints.csv", COMPLAINTS, "R,UP-1,2026-04-01,"));
        on("2026-04-18");
        Callable<List<String>> node = () -> sendOn("2026-04-18");

        atOnce(List.of(node, node));

        assertThat(sendOn("2026-04-18"))
                .satisfiesExactly(
                        mail -> assertThat(mail).contains("Reminder of a deadline", "2026-04-15", "5.1.1 h"),
                        mail -> assertThat(mail).contains("The last day"),
                        mail -> assertThat(mail).contains("Escalation"));
        assertThat(credits()).containsExactly("growing 98.19 0.00");
        assertThat(mailTo("k1@example.com")).isEmpty();
    }

    @Test
    void whatIsDoneIsNotRemindedOf() {
        save(file("complaints.csv", COMPLAINTS, "R,UP-1,2026-04-01,2026-04-11"));

        assertThat(sendOn("2026-04-18")).isEmpty();
    }

    @Test
    void aCustomerIsRemindedOfItsOwnStep() {
        save(file("complaints.csv", COMPLAINTS + ",kind", "R,UP-1,2026-03-03,2026-03-09,laboratory"));

        assertThat(sendOn("2026-04-06")).isEmpty();
        assertThat(mailTo("k1@example.com")).singleElement().asString().contains("2026-04-08", "5.1.1 k");
    }

    private List<String> sendOn(String date) {
        on(date);
        reminders.sendDue();
        return mailTo("operator@example.com");
    }
}
