package pl.taryfa.web.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.facts.Tally;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.testing.ApplicationTest;
import pl.taryfa.web.testing.Case;

class ImportsTest extends ApplicationTest {

    private static final String METERING = "point,contract,gas_day,hour,kwh";

    @Autowired
    UploadRepository uploads;

    @Autowired
    Originals originals;

    @Test
    void checkingSavesNoFactAndSavingSavesThemAll() {
        long id = imports.check(Case.PUBLISHED_INVOICE.files(), CLERK);

        assertThat(report(id).tallies()).extracting(Tally::added).containsExactly(1, 1, 1, 7, 7);
        assertThat(column("select code from customer")).isEmpty();

        imports.save(id, CLERK);

        assertThat(column("select code from transmission_booking")).hasSize(7);
    }

    @Test
    void oneFaultKeepsEveryFileOut() {
        List<InputFile> files = new ArrayList<>(Case.PUBLISHED_INVOICE.files());
        files.add(file("metering.csv", METERING, "300001,UP-1,2026-03-28,24,1"));
        long id = imports.check(files, CLERK);

        assertThatThrownBy(() -> imports.save(id, CLERK)).hasMessageStartingWith("import.faulty");
        assertThat(report(id).faults())
                .extracting(Finding::file, Finding::row, Finding::column)
                .containsExactly(tuple("metering.csv", 2L, "hour"));
        assertThat(column("select code from customer")).isEmpty();
    }

    @Test
    void aFailureInTheLastFileUndoesTheFirst() {
        long id = imports.check(Case.named("published-overruns").files(), CLERK);
        jdbc.sql("alter table transmission_metering add constraint sabotage check (point <> '300004')")
                .update();
        try {
            assertThatThrownBy(() -> imports.save(id, CLERK)).hasMessageContaining("sabotage");
        } finally {
            jdbc.sql("alter table transmission_metering drop constraint sabotage")
                    .update();
        }

        assertThat(column("select code from customer union all select point from transmission_metering"))
                .isEmpty();
        assertThat(uploads.findById(id).orElseThrow().isWaiting()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"transmission-2027", "transmission-events", "lng-and-storage-events"})
    void theSameFilesAgainChangeNothing(String name) {
        List<InputFile> files = Case.named(name).files();
        save(files);

        long again = imports.check(files, CLERK);
        imports.save(again, CLERK);

        assertThat(uploads.findById(again).orElseThrow().status()).isEqualTo(Upload.Status.NOTHING_NEW);
        assertThat(column("select number from revision")).containsExactly("1");
    }

    @Test
    void savingTwiceAtOnceMakesOneRevision() throws Exception {
        long id = imports.check(Case.PUBLISHED_INVOICE.files(), CLERK);

        assertThat(atOnce(Collections.<Callable<Boolean>>nCopies(3, () -> imports.save(id, CLERK))))
                .containsOnly(true);
        assertThat(column("select number from revision")).containsExactly("1");
    }

    @Test
    void aReportThatWasStoredWithNoListOfAdditionsStillOpens() {
        long id = imports.check(Case.PUBLISHED_INVOICE.files(), CLERK);
        jdbc.sql("update upload set report = report::jsonb #- '{tallies,0,additions}'")
                .update();

        assertThat(report(id).tallies().get(0).additions()).isEmpty();
        assertThat(report(id).tallies().get(1).additions()).isNotEmpty();
    }

    @Test
    void laterReadingsReplaceTheirOwnHoursAndTheOldOnesAreKept() {
        save(Case.PUBLISHED_INVOICE.files());
        save(file("metering.csv", METERING, "300001,UP-1,2026-03-28,1,10", "300001,UP-1,2026-03-28,2,20"));

        long id = imports.check(
                List.of(file("metering.csv", METERING, "300001,UP-1,2026-03-28,2,21", "300001,UP-1,2026-03-28,4,0")),
                CLERK);
        imports.save(id, CLERK);

        assertThat(report(id).tallies())
                .containsExactly(new Tally(
                        "metering.csv",
                        1,
                        1,
                        0,
                        List.of(new Tally.Difference("300001, UP-1, 2026-03-28, 2", "kwh", "20", "21")),
                        List.of(),
                        List.of("300001 · UP-1 · 2026-03-28 · 4 · 0")));
        assertThat(column("select kwh[1:5]::text from transmission_metering")).containsExactly("{10,21,NULL,0,NULL}");
        assertThat(column("select fact -> 'kwh' ->> 1 from superseded_fact where superseded_by = 3"))
                .containsExactly("20");
    }

    @Test
    void aChangedCustomerIsSupersededNotOverwritten() {
        save(Case.PUBLISHED_INVOICE.files());

        save(renamed("Nowa Nazwa"));

        assertThat(column("select name from customer")).containsExactly("Nowa Nazwa");
        assertThat(column("select fact ->> 'name' from superseded_fact"))
                .containsExactly("Ciepłownia Przykład K1 sp. z o.o.");
    }

    @Test
    void anUploadThatWouldNowDoSomethingElseIsShownAgainInsteadOfSaved() {
        save(renamed("Stara"));
        long id = imports.check(List.of(renamed("Pierwsza")), CLERK);
        save(renamed("Druga"));

        assertThat(imports.save(id, CLERK)).isFalse();
        assertThat(report(id).tallies().get(0).differences())
                .containsExactly(new Tally.Difference("K1", "name", "Druga", "Pierwsza"));
        assertThat(column("select name from customer")).containsExactly("Druga");
        assertThat(imports.save(id, CLERK)).isTrue();
    }

    @Test
    void thePreviewShowsAValueThatAnAbsentColumnWouldClearAndWarnsOfLookalikeCodes() {
        save(Case.PUBLISHED_INVOICE.files());
        InputFile bookings = file(
                "bookings (1).csv",
                "booking,contract,point,product,basis,from,to,capacity_kwh_h,premium_gr",
                "PP-4,UP-1,300004,yearly,firm,2025-10-01,2026-09-30,11000,0.00",
                "PP-5,UP-1,300005,yearly,firm,2025-10-01,2026-09-30,2780,",
                "pp-01,UP-1,300001,yearly,firm,2025-10-01,2026-09-30,8063,");

        Report report = report(imports.check(List.of(bookings), CLERK));

        assertThat(report.tallies().get(0).differences())
                .containsExactly(new Tally.Difference("PP-5", "pressure_reduction", "yes", "no"));
        assertThat(report.warnings())
                .extracting(Finding::cause)
                .containsExactly(Text.of("table.lookalike", "pp-01", "PP-1"));
    }

    @Test
    void anUploadThatIsNoLongerInMemoryIsSavedFromItsStoredFiles() throws IOException {
        long first = imports.check(Case.named("published-overruns").files(), CLERK);
        imports.check(List.of(file("customers.csv", "customer")), CLERK);

        assertThat(imports.save(first, CLERK)).isTrue();

        assertThat(column("select code from transmission_booking")).hasSize(9);
    }

    @Test
    void aFileOfRubbishIsRefusedAndKeptAsItCame() throws IOException {
        byte[] rubbish = "customer,name,tax_id,country,address,x\0y\nK\0,\0,\0,\0,\0\nK2,a,1\0,PL,b".getBytes(UTF_8);

        long id = imports.check(List.of(InputFile.of("customers.csv", rubbish)), CLERK);

        assertThat(report(id).faultCount()).isEqualTo(6);
        var kept = new ByteArrayOutputStream();
        originals.write(uploads.findById(id).orElseThrow(), 0, kept);
        assertThat(kept.toByteArray()).isEqualTo(rubbish);
    }

    @Test
    void aNewRowIsCheckedAgainstTheStoredOnesAndAReplacedOneIsKept() {
        save(Case.named("transmission-events").files());
        String header = "contract,point,from,to,allowed_kwh_h,cause,notified,cancelled";
        String later = "UP-1,301,2027-01-10 17:00,2027-01-10 19:00,0,works,yes,";

        assertThat(report(imports.check(List.of(file("restrictions.csv", header, later)), CLERK))
                        .faults())
                .extracting(Finding::cause)
                .containsExactly(Text.of("table.overlaps", "UP-1 · 301 · 2027-01-10 08:00"));
        save(file("restrictions.csv", header, later, "UP-1,301,2027-01-10 08:00,2027-01-10 18:00,0,works,yes,yes"));

        assertThat(column("select fact ->> 'allowed_kwh_h' from superseded_fact"))
                .containsExactly("4000");
    }

    @Test
    void aTypedRowIsSavedAtOnceUnlessItIsFaultyOrStoredAlready() {
        save(Case.PUBLISHED_INVOICE.files());

        assertThat(type("B-1,UP-9,d,2026-02-05", Map.of(), "")).isInstanceOf(Entry.Refused.class);
        assertThat(type("B-1,UP-1,d,2026-02-05", Map.of(), "")).isEqualTo(new Entry.Saved(GasMonth.parse("2026-02")));
        assertThat(type("B-1,UP-1,d,2026-02-05", Map.of(), "")).isEqualTo(new Entry.Unchanged());
    }

    @Test
    void aTypedRowReplacesOnlyValuesThatTheClerkHasSeenOrConfirmed() {
        save(Case.PUBLISHED_INVOICE.files());
        type("B-1,UP-1,d,2026-03-05", Map.of(), "");
        Map<String, String> opened = Map.of("kind", "d", "date", "2026-03-05");
        assertThat(type("B-1,UP-1,a,2026-03-05", opened, "")).isInstanceOf(Entry.Saved.class);

        var stale = (Entry.ToConfirm) type("B-1,UP-1,d,2026-03-06", opened, "");

        assertThat(stale.differences()).containsExactly(new Tally.Difference("B-1", "kind", "a", "d"));
        assertThat(type("B-1,UP-1,c,2026-03-06", opened, stale.token())).isInstanceOf(Entry.ToConfirm.class);
        assertThat(column("select kind from fact_service_credits")).containsExactly("a");
        assertThat(type("B-1,UP-1,d,2026-03-06", opened, stale.token())).isInstanceOf(Entry.Saved.class);
    }

    @Test
    void aDayThatNoTariffCoversAndAContractsNewCustomerAreWarnedOf() {
        save(Case.named("transmission-events").files());

        long id = imports.check(
                List.of(
                        file("contracts.csv", "contract,customer,activity,signed", "UP-1,K2,transmission,2024-11-29"),
                        file("service-credits.csv", "reference,contract,kind,date", "B-1,UP-1,d,2025-03-05")),
                CLERK);

        assertThat(report(id).warnings())
                .extracting(Finding::cause)
                .containsExactly(
                        Text.of("party.customer-changed", "UP-1", "K1", "K2"),
                        Text.of("import.no-tariff", "2025-03-05"));
    }

    @Test
    void aReadingMarksTheMonthWhoseEstimateRestsOnItToo() {
        save(Case.named("transmission-events").files());

        save(file("metering.csv", METERING, "301,UP-1,2026-12-10,1,10200"));

        assertThat(column("select first_month::text from revision_reach where revision = 2"))
                .containsExactlyInAnyOrder("2026-12-01", "2027-01-01");
    }

    @Test
    void anUploadWithNoKnownFileIsAFault() {
        long id = imports.check(List.of(file("readings.csv", METERING)), CLERK);

        assertThat(report(id).faults())
                .extracting(fault -> fault.cause().key())
                .containsExactly("import.no-known-file");
    }

    private Entry type(String lapse, Map<String, String> seen, String confirmed) {
        return imports.enter(
                file("service-credits.csv", "reference,contract,kind,date", lapse), seen, confirmed, CLERK);
    }

    private Report report(long id) {
        return uploads.findById(id).orElseThrow().report();
    }

    private static InputFile renamed(String name) {
        return file(
                "customers.csv", "customer,name,tax_id,country,address", "K1,%s,9997836595,PL,Łódź".formatted(name));
    }
}
