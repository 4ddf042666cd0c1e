package pl.taryfa.web.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.web.testing.Refusals.requireRefusal;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.cases.Announcement;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.cases.CaseworkTest;

/** A break on 10 April that is announced on the 1st. Of its three points, 300003 has no holder then. */
class AnnouncementsTest extends CaseworkTest {
    private static final PlannedBreak BREAK = new PlannedBreak(
            ActivityKind.TRANSMISSION,
            Announcement.FILE.reread(List.of(
                    "O",
                    "C",
                    "break",
                    "P",
                    "2026-04-10 08:00",
                    "2026-04-10 12:00",
                    "2026-04-01",
                    "Wymiana armatury",
                    "")),
            Set.of("300001", "300002", "300003"));

    @Autowired
    Announcements announcements;

    @Test
    void itGoesOnceToEachHolderWhoSeesOnlyItsOwnPart() {
        Notice notice = announcements.announce(BREAK, CLERK);

        assertThat(notice.told()).extracting(told -> told.contract().code()).containsExactly("UP-1", "UP-2");
        requireRefusal("breaks.all-told", () -> announcements.announce(BREAK, CLERK));
        assertThat(mailTo("k1@example.com"))
                .singleElement()
                .asString()
                .contains("300001", "Wymiana armatury")
                .doesNotContain("300002");
        assertThat(mailTo("k3@example.com")).isEmpty();
        assertThat(announcements.open(notice.facts().number(), K2).places())
                .contains("300002")
                .doesNotContain("300001");
    }

    @Test
    void announcedAgainItTellsOfLaterBookingsAndIsStillOneBreak() {
        String first = announcements.announce(BREAK, CLERK).facts().number();
        save(file(
                "bookings.csv",
                BOOKINGS,
                "N,UP-3,300003,daily,firm,2026-04-10,2026-04-10,100",
                "M,UP-1,300003,daily,firm,2026-04-10,2026-04-10,100"));

        assertThat(announcements.announce(BREAK, CLERK).told())
                .extracting(told -> told.contract().code())
                .containsExactly("UP-1", "UP-3");
        on("2026-04-10");
        assertThat(credits()).containsExactly("owed 818.17 0.00");
        on("2026-04-02");
        assertThat(announcements.callOff(first, A_CLERK).in(Language.ENGLISH)).endsWith("still stand: OGL/2026/00002.");
    }

    @Test
    void beingLateItEarnsACreditOnceItBegins() {
        String number = announcements.announce(BREAK, CLERK).facts().number();
        assertThat(credits()).isEmpty();

        on("2026-04-10");

        assertThat(credits()).containsExactly("owed 818.17 0.00");
        requireRefusal("breaks.cannot-call-off", () -> announcements.callOff(number, A_CLERK));
    }

    @Test
    void calledOffItEarnsNothing() {
        announcements.callOff(announcements.announce(BREAK, CLERK).facts().number(), A_CLERK);
        on("2026-04-10");

        assertThat(credits()).isEmpty();
        assertThat(mailTo("k2@example.com")).last().asString().contains("has been called off");
    }
}
