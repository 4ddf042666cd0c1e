package pl.taryfa.web.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DataIntegrityViolationException;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.Invoice;
import pl.taryfa.web.invoices.InvoiceSummary;
import pl.taryfa.web.testing.Case;

class IssuingTest extends BillingTest {

    /** Whatever a test did, the numbers of each series run from 1 without a gap, and no month is invoiced twice. */
    @AfterEach
    void numbersAreGapless() {
        assertThat(
                        column(
                                "select seller_nip from invoice group by seller_nip, series, year having max(sequence) <> count(*)"))
                .isEmpty();
        assertThat(
                        column(
                                "select contract from invoice where kind = 'INVOICE' and previous_id is null group by contract, month having count(*) > 1"))
                .isEmpty();
    }

    @Test
    void whatIsIssuedIsTheDraftThatWasReviewed() {
        long bill = billOf(run("2026-03"), 1);
        Document draft = reviews.ofBill(bill).drafts().get(0);

        drafts.issue(bill, CLERK);

        assertThat(archive.ledger(draft.content().month(), "UP-1").sales())
                .contains(new Invoice(
                        "PRZ/2026/00001", LocalDate.of(2026, 4, 1), LocalDate.of(2026, 4, 15), false, draft));
    }

    @Test
    void issuingOneDraftManyTimesAtOnceMakesOneInvoice() throws Exception {
        long bill = billOf(run("2026-03"), 1);

        List<InvoiceSummary> results = atOnce(Collections.<Callable<InvoiceSummary>>nCopies(
                6, () -> drafts.issue(bill, CLERK).get(0)));

        assertThat(results).extracting(InvoiceSummary::number).containsOnly("PRZ/2026/00001");
        assertThat(invoiceNumbers()).hasSize(1);
    }

    @Test
    void monthsRunAndIssuedAtOnceShareOneGaplessSeries() throws Exception {
        List<Callable<Long>> running = Stream.of("2026-01", "2026-02", "2026-03")
                .<Callable<Long>>map(month -> () -> run(month))
                .toList();
        List<Callable<Integer>> issuing = atOnce(running).stream()
                .flatMap(run -> Collections.<Callable<Integer>>nCopies(2, () -> drafts.issueAll(run, CLERK)).stream())
                .toList();

        assertThat(atOnce(issuing)).containsExactlyInAnyOrder(3, 0, 3, 0, 4, 0);

        assertThat(invoiceNumbers())
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 10)
                        .mapToObj("PRZ/2026/%05d"::formatted)
                        .toList());
    }

    @Test
    void anIssueThatFailsHalfwayIssuesNothingAndUsesUpNoNumber() {
        long run = run("2026-03");
        jdbc.sql("alter table invoice add constraint sabotage check (contract <> 'UP-3')")
                .update();
        try {
            assertThatThrownBy(() -> drafts.issueAll(run, CLERK)).hasMessageContaining("sabotage");
        } finally {
            jdbc.sql("alter table invoice drop constraint sabotage").update();
        }

        assertThat(drafts.issue(billOf(run, 2), CLERK).get(0).number()).isEqualTo("PRZ/2026/00001");
    }

    @Test
    void numbersStartAgainInANewWarsawYearAndForANewSeller() {
        long run = run("2026-03");
        drafts.issue(billOf(run, 1), CLERK);
        time.set("2026-12-31T23:30:00Z");
        drafts.issue(billOf(run, 2), CLERK);
        drafts.issue(billOf(run, 3), CLERK);
        save(Case.PUBLISHED_INVOICE.files().stream()
                .filter(file -> file.name().equals("operators.csv"))
                .toList());
        drafts.issue(billOf(run("2026-03"), 4), CLERK);

        assertThat(invoiceNumbers())
                .containsExactly("PRZ/2026/00001", "PRZ/2027/00001", "PRZ/2027/00002", "PRZ/2027/00001");
    }

    @Test
    void aMonthCannotBeInvoicedBeforeSixOnTheFirstOfTheNext() {
        time.set("2026-04-01T03:59:59Z");
        long run = run("2026-03");

        assertThatThrownBy(() -> drafts.issueAll(run, CLERK)).hasMessageStartingWith("invoice.month-not-ended");
    }

    @Test
    void aDraftIsRefusedOnceTheFactsHaveChangedOrALaterRunExists() {
        long first = run("2026-03");
        save(file("bookings.csv", BOOKINGS, "PP-10,UP-1,300001,daily,firm,2026-03-02,2026-03-02,5"));

        assertThatThrownBy(() -> drafts.issueAll(first, CLERK)).hasMessageStartingWith("run.facts-changed");
        run("2026-03");
        assertThatThrownBy(() -> drafts.issueAll(first, CLERK)).hasMessageStartingWith("run.replaced");
        assertThat(invoiceNumbers()).isEmpty();
    }

    @Test
    void anInvoiceKeepsThePartiesOfItsDay() {
        drafts.issueAll(run("2026-03"), CLERK);

        save(file("customers.csv", "customer,name,tax_id,country,address", "K1,Nowa Nazwa,9997926996,PL,Łódź"));

        assertThat(archive.of(GasMonth.parse("2026-03")).get("UP-1").get(0).buyerName())
                .isEqualTo("Zakłady Azotowe Przykład K1 sp. z o.o.");
    }

    @Test
    void theDatabaseRefusesAnyChangeToWhatWasIssued() {
        drafts.issueAll(run("2026-03"), CLERK);
        List<String> attempts = List.of(
                "update invoice set buyer_name = 'x'",
                "update invoice_line set net = 0",
                "update invoice_xml set content = 'x'",
                "update audit_event set actor = 'x'",
                "delete from invoice_position",
                "delete from invoice_xml",
                "delete from audit_event",
                "delete from transmission_booking",
                "delete from fact_restrictions",
                "delete from bill_decision",
                "truncate invoice cascade",
                "insert into invoice_position values (1, 1, 'x', 'x', 'x', 1, 'MWH', 1, 1)");

        for (String attempt : attempts) {
            assertThatThrownBy(() -> jdbc.sql(attempt).update(), attempt)
                    .isInstanceOf(DataIntegrityViolationException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            insert into transmission_metering select gas_day, 'none', contract, kwh, revision from transmission_metering limit 1 | unknown point
            update transmission_metering set contract = concat(contract, '-none') | unknown point
            insert into transmission_metering select gas_day + 999, point, contract, kwh, 999 from transmission_metering limit 1 | unknown point
            update transmission_point set code = concat(code, '-new') | not allowed
            update contract set code = concat(code, '-new') | not allowed
            """)
    void theDatabaseLeavesNoReadingWithoutItsPointContractAndRevision(String attempt, String cause) {
        assertThatThrownBy(() -> jdbc.sql(attempt).update()).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"3, leaves a gap", "2, is incomplete"})
    void theDatabaseRefusesAnInvoiceOutOfOrderOrWithoutItsParts(int sequence, String cause) {
        drafts.issue(billOf(run("2026-03"), 1), CLERK);
        String copy = """
                insert into invoice
                select (jsonb_populate_record(first, '{"id": 99, "contract": "UP-2", "sequence": %d}')).* from invoice first
                """.formatted(sequence);

        assertThatThrownBy(() -> jdbc.sql(copy).update()).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"net_change\": 1, \"vat_change\": 0, \"gross_change\": 1",
                "\"customer\": \"K2\"",
                "\"contract\": \"UP-2\"",
                "\"kind\": \"INVOICE\", \"corrected_number\": null"
            })
    void theDatabaseRefusesADocumentThatDoesNotFollowOnFromTheLast(String mistake) {
        drafts.issue(billOf(runNow("2026-03"), 1), CLERK);
        drafts.issue(billOf(runNow("2026-03"), 1), CLERK);
        String next = """
                insert into invoice
                select (jsonb_populate_record(
                    last, '{"id": 99, "previous_id": 2, "net_change": 0, "vat_change": 0, "gross_change": 0, %s}')).*
                from invoice last where id = 2
                """.formatted(mistake);

        assertThatThrownBy(() -> jdbc.sql(next).update()).hasMessageContaining("does not follow on");
    }

    /** Explanations are stored as JSON, so renaming one of these fields would orphan every issued invoice's lines. */
    @Test
    void anExplanationIsStoredInItsReleasedForm() {
        drafts.issue(billOf(run("2026-03"), 4), CLERK);
        String released = """
                {"steps": [{"symbol": "O_P", "meaning": {"key": "charge.capacity", "args": []}, "formula": "S_s × M_p × T / 100",
                            "numbers": "0.3808 × 1000 × 743 / 100", "result": "2829.344", "unit": "zł"}],
                 "inputs": [{"symbol": "S_s", "meaning": {"key": "symbol.rate"}, "value": 0.3808, "unit": "gr/(kWh/h)/h", "clause": "4.2.1"}],
                 "notes": [{"key": "note.basis.firm", "args": []}]}
                """;

        assertThat(jdbc.sql("select explanation @> ?::jsonb from invoice_line")
                        .param(released)
                        .query(Boolean.class)
                        .single())
                .isTrue();
    }
}
