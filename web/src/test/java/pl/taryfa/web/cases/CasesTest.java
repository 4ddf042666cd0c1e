package pl.taryfa.web.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.web.testing.Refusals.requireRefusal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.invoices.Disputes;
import pl.taryfa.web.invoices.Invoice;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.InvoiceSummary;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.testing.Documents;

class CasesTest extends CaseworkTest {
    private static final String CUSTOMER = "k1@example.com";
    private static final String OPERATOR = "operator@example.com";

    @Autowired
    CaseSteps steps;

    @Autowired
    Threads threads;

    @Autowired
    Corrections corrections;

    @Autowired
    InvoiceArchive documents;

    @Autowired
    FactStores stores;

    @Autowired
    TariffStore tariffStore;

    @Autowired
    TransactionTemplate transaction;

    @Test
    void aCaseIsNumberedAcknowledgedAndOpenedOnceHoweverOftenItsFormIsSent() throws Exception {
        Filing filing = filing(K1, "UP-1", Optional.empty(), "received=2026-01-01");
        Callable<String> send = () -> filings.file(filing, K1).number();

        assertThat(atOnce(List.of(send, send))).containsOnly("REK/2026/00001");
        assertThat(mailTo(CUSTOMER))
                .singleElement()
                .asString()
                .contains("REK/2026/00001 has been received", "2026-04-15", "5.1.1 h");
        assertThat(mailTo(OPERATOR)).hasSize(1);
    }

    @Test
    void aLetterCountsFromTheDayOnWhichItCame() {
        String number = open(A_CLERK, "UR-1", "received=2026-03-16");

        assertThat(dueOf(number)).contains("2026-03-30");
        assertThat(book.open(number, A_CLERK).owner()).contains(CLERK);
        assertThat(credits()).containsExactly("growing 32.73 0.00", "owed 32.73 0.00");
        requireRefusal("cases.in-future", () -> open(A_CLERK, "UR-1", "received=2026-04-02"));
    }

    @Test
    void aNoteAndItsFilesNeverReachTheCustomerNorACaseAnyoneElse() {
        String number = open(K1, "UP-1");
        steps.note(number, new Writing("Poufne", List.of(file("a.txt", "b"))), A_CLERK);
        long attachment =
                Long.parseLong(column("select id from case_attachment").get(0));
        CaseFile file = book.open(number, K1);

        assertThat(threads.of(file, K1)).extracting(CaseEntry::kind).containsExactly(CaseEntry.Kind.FILED);
        assertThat(mailTo(CUSTOMER).toString()).doesNotContain("Poufne");
        assertThat(threads.open(file, attachment, A_CLERK).name()).isEqualTo("a.txt");
        assertThatThrownBy(() -> threads.open(file, attachment, K1)).isInstanceOf(NotFound.class);
        for (SignedIn other :
                List.of(K2, new SignedIn("lng", "", Role.CLERK, null, Set.of(ActivityKind.REGASIFICATION)))) {
            assertThat(book.of(other)).isEmpty();
            assertThatThrownBy(() -> steps.withdraw(number, other)).isInstanceOf(NotFound.class);
        }
    }

    @Test
    void anInspectionStopsTheDaysAndItsEndStartsThemAnew() {
        String number = open(K1, "UP-1");
        on("2026-04-25");
        requireRefusal(
                "cases.inspection-unexplained",
                () -> steps.startInspection(number, "2026-04-08", Writing.NONE, A_CLERK));
        steps.startInspection(number, "2026-04-08", words("Pomiar na stacji."), A_CLERK);

        assertThat(dueOf(number)).isEmpty();
        assertThat(credits()).isEmpty();

        steps.endInspection(number, "2026-04-17", Writing.NONE, A_CLERK);
        assertThat(dueOf(number)).contains("2026-05-04");
        requireRefusal(
                "cases.step-overtaken", () -> steps.startInspection(number, "2026-04-25", words("Znowu."), A_CLERK));
    }

    @Test
    void anAnswerHasReasonsIsALetterInEachLanguageAndIsGivenOnce() throws Exception {
        String number = open(K1, "UP-1");
        requireRefusal("cases.reasons-missing", () -> answers.give(number, "refused", "", Writing.NONE, A_CLERK));
        on("2026-04-10");
        answers.give(number, "refused", "", words("<b>Odczyty</b> są zgodne & pełne."), A_CLERK);

        List<byte[]> letters = jdbc.sql("select content from case_attachment")
                .query((row, index) -> row.getBytes(1))
                .list();
        assertThat(letters).hasSize(2);
        for (byte[] letter : letters) {
            assertThat(Documents.pdfText(letter)).contains(number, "2026-04-10", "<b>Odczyty</b> są zgodne & pełne.");
        }
        requireRefusal("cases.closed", () -> answer(number, "upheld"));
        requireRefusal("cases.closed", () -> steps.write(number, words("A jednak."), K1));
    }

    @Test
    void anUpheldComplaintAboutALineWaitsForTheCorrectionOfThatLine() {
        bill("2026-03");
        long id = documentsOfMarch().get(0).id();
        Invoice invoice = documents.open(id, K1);
        Optional<Charge> line = invoice.content().lines().stream()
                .filter(one -> one.subject().reference().equals("PP-2"))
                .findFirst();
        String number = filings.file(filing(K1, "UP-1", Optional.of(new Disputed(id, invoice, line))), K1)
                .number();
        answer(number, "upheld");

        bill("2026-03");
        assertThat(book.open(number, K1).state()).as("after the second stage").isEqualTo(CaseState.CORRECTION_DUE);

        save(file("bookings.csv", BOOKINGS, "PP-2,UP-1,300001,daily,firm,2026-03-14,2026-03-14,400"));
        bill("2026-03");
        long correction = documentsOfMarch().get(2).id();

        assertThat(book.open(number, K1).state()).isEqualTo(CaseState.CLOSED);
        assertThat(threads.of(book.open(number, K1), K1))
                .last()
                .extracting(CaseEntry::invoiceId)
                .isEqualTo(correction);
        assertThat(corrections.about(id, K1))
                .extracting(Disputes.Dispute::settles)
                .containsExactly(false);
        assertThat(corrections.about(correction, K1))
                .extracting(Disputes.Dispute::settles)
                .containsExactly(true);
    }

    @ParameterizedTest
    @CsvSource({
        "meter-check, refused, 900.50",
        "meter-check, upheld, 0",
        "quality-test, refused, 900.50",
        "quality-test, upheld, 0"
    })
    void theCustomerPaysForATestThatFindsNoFault(String kind, String outcome, String fee) {
        String number = open(K1, "UP-1", "kind=" + kind);
        requireRefusal("cases.cost-missing", () -> answer(number, outcome));
        answers.give(number, outcome, "900,50", words("Protokół w załączeniu."), A_CLERK);

        assertThat(Money.sum(linesOfApril(number), Charge::net)).isEqualTo(Money.of(fee));
    }

    @Test
    void thePortalTakesAClaimAgainOnlyIfItWasRefused() {
        String[] claim = {"kind=claim", "ground=a", "event=2026-03-20"};
        String first = open(K1, "UP-1", claim);

        requireRefusal("cases.claimed-already", () -> open(K1, "UP-1", claim));
        answer(first, "refused");
        assertThat(open(K1, "UP-1", claim)).isEqualTo("REK/2026/00002");
    }

    @Test
    void aLaboratorysResultGivesOneSecondOpinionWithinThirtyDaysOfItsArrival() {
        requireRefusal("cases.no-result", () -> open(K1, "UP-1", "kind=second-opinion", "event=2026-03-02"));
        save(file("complaints.csv", COMPLAINTS + ",kind", "L,UP-1,2026-02-23,2026-02-27,laboratory"));
        requireRefusal("cases.right-lapsed", () -> open(K1, "UP-1", "kind=second-opinion", "event=2026-03-01"));

        answer(open(K1, "UP-1", "kind=second-opinion", "event=2026-03-02"), "refused");

        assertThat(book.secondOpinionOn(book.open("L", K1), book.of(K1))
                        .orElseThrow()
                        .met())
                .contains(LocalDate.parse("2026-04-01"));
        requireRefusal("cases.opinion-asked", () -> open(K1, "UP-1", "kind=second-opinion", "event=2026-03-03"));
        assertThat(credits()).containsExactly("owed 545.45 0.00");
    }

    @Test
    void aTestThatHasBegunCannotBeWithdrawn() {
        String number = open(K1, "UP-1", "kind=laboratory");
        steps.meterDone(number, "2026-04-01", Writing.NONE, A_CLERK);

        requireRefusal("cases.step-overtaken", () -> steps.withdraw(number, K1));
    }

    @Test
    void anOlderFileDoesNotReopenAnAnsweredCase() {
        InputFile older = file("complaints.csv", COMPLAINTS, "R,UP-1,2026-03-25,");
        save(older);
        answer("R", "refused");

        requireRefusal("import.faulty", () -> save(older));
    }

    @Test
    void aCaseThatWasEnteredByMistakeLeavesThePortal() {
        save(file("complaints.csv", COMPLAINTS, "R,UP-1,2026-03-02,"));
        save(file("complaints.csv", COMPLAINTS + ",cancelled", "R,UP-1,2026-03-02,,yes"));
        steps.write("R", words("Do innego klienta."), A_CLERK);

        assertThat(book.of(K1)).isEmpty();
        assertThat(credits()).isEmpty();
        assertThat(mailTo(CUSTOMER)).isEmpty();
    }

    /** Two letters are two cases, but one lapse earns one credit. */
    @Test
    void aClaimThatRepeatsAnUpheldOneCannotBeUpheldToo() {
        String[] letter = {"kind=claim", "ground=a", "event=2026-03-20", "received=2026-03-25"};
        String first = open(A_CLERK, "UP-1", letter);
        String second = open(A_CLERK, "UP-1", letter);
        answer(first, "upheld");

        requireRefusal("cases.upheld-already", () -> answer(second, "upheld"));
        answer(second, "refused");
        assertThat(credits()).containsExactlyInAnyOrder("granted 163.63 0.00", "refused - 0.00");
    }

    private List<Charge> linesOfApril(String reference) {
        return transaction.execute(status -> stores
                .pricing(
                        ActivityKind.TRANSMISSION,
                        GasMonth.parse("2026-04"),
                        tariffStore.load().of(ActivityKind.TRANSMISSION))
                .price("UP-1")
                .charges()
                .stream()
                .filter(line -> line.subject().reference().equals(reference))
                .toList());
    }

    private List<InvoiceSummary> documentsOfMarch() {
        return documents.related("UP-1", GasMonth.parse("2026-03"), K1);
    }

    private Optional<String> dueOf(String number) {
        return book.open(number, K1).deadline().map(deadline -> deadline.due().toString());
    }
}
