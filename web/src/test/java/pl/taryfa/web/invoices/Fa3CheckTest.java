package pl.taryfa.web.invoices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static pl.taryfa.web.testing.Refusals.requireRefusal;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.billing.BillingTest;

/** Each case spoils the XML of a sound invoice or correction in a way that KSeF would accept. */
class Fa3CheckTest extends BillingTest {
    @Autowired
    InvoiceArchive documents;

    @Test
    void theMistakesOfOtherIssuersAreRefusedBeforeIssue() {
        bill("2026-03");
        bill("2026-03");

        requireCaught(0, "fa3.does-not-add-up", "(<P_9A>\\d+\\.\\d\\d)\\d*", "$1");
        requireCaught(0, "fa3.does-not-add-up", "<P_13_1>", "<P_13_1>1");
        requireCaught(0, "fa3.does-not-add-up", "<P_14_1>", "<P_14_1>1");
        requireCaught(0, "fa3.does-not-add-up", "<P_15>", "<P_15>1");
        requireCaught(0, "fa3.barred-character", "Azotowe", "Azo\u009Ftowe");
        requireCaught(0, "fa3.barred-character", "Azotowe", "Azo\uFDD0towe");
        requireCaught(0, "fa3.too-large", "Azotowe", " ".repeat(1_000_000));
        requireCaught(1, "fa3.does-not-add-up", "<(P_13_1|P_14_1|P_15)>", "<$1>-");
        requireCaught(1, "fa3.does-not-add-up", "(?s)<DaneFaKorygowanej>.*</DaneFaKorygowanej>", "");
    }

    private void requireCaught(int index, String key, String pattern, String replacement) {
        long id = documents.of(GasMonth.parse("2026-03")).get("UP-1").get(index).id();
        Document document =
                documents.open(id, new SignedIn(CLERK, "", Role.CLERK, null)).document();
        String sound = new String(documents.xmlOf(id), UTF_8);

        Fa3Check.requireSound(sound.getBytes(UTF_8), document);
        requireRefusal(
                key,
                () -> Fa3Check.requireSound(
                        sound.replaceAll(pattern, replacement).getBytes(UTF_8), document));
    }
}
