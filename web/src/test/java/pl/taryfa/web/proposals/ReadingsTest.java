package pl.taryfa.web.proposals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.ShippedTariff;

/** UP-1 overran its daily bookings on two days of March, by 8 000 and 10 000 kWh/h: 4 386.82 and 5 483.52 zł. */
class ReadingsTest extends BillingTest {
    private static final String QUESTION = "daily-overruns-once";
    private static final String VERSION = "/admin/tariffs/version?activity=TRANSMISSION&name=19";

    private Client author;
    private Client approver;

    @Override
    @BeforeEach
    protected void uploadTheFirstFacts() throws IOException {
        save(Case.byChoice(QUESTION).files());
        withoutSecondApproval();
        author = users().admin("author");
        approver = users().admin("approver");
    }

    @Test
    void anApprovedVersionKeepsItsNameUnderANewReadingAndTheCorrectionSaysWhy() {
        bill("2026-03");
        bill("2026-03");

        approve(answer(QUESTION, "yes"));

        bill("2026-03");
        assertThat(corrections()).containsExactly("UP-1 9870.34 {SECOND_STAGE}", "UP-1 -4386.82 {TARIFF_READING}");
        assertThat(column("select distinct tariff from invoice_line")).containsExactly("19");
        assertThat(author.get(VERSION).text()).contains("New reading of tariff 19");

        approve(answer(QUESTION, "no"));

        bill("2026-03");
        assertThat(corrections()).endsWith("UP-1 4386.82 {TARIFF_READING}");
    }

    @Test
    void aDraftOfNextYearsTariffShowsWhatTheOtherAnswerDoesAndTakesIt() {
        String draft = author.form(
                        "/admin/tariffs/drafts",
                        "activity",
                        "TRANSMISSION",
                        "source",
                        "19",
                        "name",
                        "2028",
                        "from",
                        "2028-01-01",
                        "to",
                        "2028-12-31",
                        "decision",
                        "D")
                .location();
        String other = draft + "/readings?month=2026-03&question=";

        assertThat(author.get(other + QUESTION).text()).containsPattern("[-−]4.386\\.82");
        assertThat(author.get(other + "peak-of-whole-event").text()).contains("changes no customer’s bill");
        author.form(draft + "/readings", "question", QUESTION, "answer", "yes");
        assertThat(author.get(other + QUESTION).text()).containsPattern("[^-−]4.386\\.82");
    }

    @Test
    void theAnswerThatAVersionHasAlreadyOrOneThatItsQuestionLacksMakesNoDraft() {
        assertThat(author.get(answer(QUESTION, "no")).text()).contains("is already read in that way");
        send(QUESTION, "7").require(404);
        send("reverse-factor", "yes").require(404);

        assertThat(column("select name from tariff_draft")).isEmpty();
    }

    @Test
    void aFileCannotChangeARateUnderCoverOfAReading() {
        String file = ShippedTariff.of(ActivityKind.TRANSMISSION) + QUESTION + ",,yes,,4.1.28,\n";

        assertThat(upload(file.replace("Ewy,0.3808", "Ewy,0.3809"))).contains("is approved, so its values");
        assertThat(upload(file)).contains("New reading of tariff 19");
    }

    private String upload(String content) {
        return author.get(author.upload("/admin/tariffs", "file", List.of(file("tariff.csv", content)))
                        .location())
                .text();
    }

    /** Gives the page that it leads to. */
    private String answer(String question, String value) {
        return send(question, value).location();
    }

    private Client.Answer send(String question, String value) {
        return author.form(
                "/admin/tariffs/readings",
                "activity",
                "TRANSMISSION",
                "name",
                "19",
                "question",
                question,
                "answer",
                value);
    }

    private void approve(String draft) {
        String seen = "name=\"seen\" value=\"([^\"]+)";
        author.form(draft + "/submit", "seen", author.get(draft).find(seen), "warned", "true");
        approver.form(draft + "/approve", "seen", approver.get(draft).find(seen), "warned", "true");
        await().until(() -> column("select task_name from scheduled_tasks").isEmpty());
    }
}
