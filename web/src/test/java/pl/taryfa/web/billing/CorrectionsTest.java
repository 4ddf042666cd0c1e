package pl.taryfa.web.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.invoices.Invoice;
import pl.taryfa.web.invoices.InvoicePdf;
import pl.taryfa.web.invoices.InvoiceSummary;
import pl.taryfa.web.invoices.Reason;
import pl.taryfa.web.testing.Documents;
import pl.taryfa.web.testing.Tariff19;

/**
 * UP-4 holds 1000 kWh/h, for 2829.34 zł, and peaks at 2200 kWh/h on 15 March, for 33 952.13 zł more. Each test starts with
 * its basic invoice issued.
 */
class CorrectionsTest extends BillingTest {
    private static final String MARCH = "2026-03";
    private static final String METERING = "point,contract,gas_day,hour,kwh";
    private static final String ESTIMATES = "contract,point,from,to,method,reason";
    private static final String CONTRACTS = "contract,customer,activity,signed,vat";
    private static final String ALLOCATIONS = "contract,point,gas_day,final_kwh";

    @Autowired
    FactStores stores;

    @BeforeEach
    void issueTheBasicInvoices() {
        assertThat(bill(MARCH)).isEqualTo(4);
    }

    /** Whatever a test did, nothing more is billable, and every document is sound FA(3). */
    @AfterEach
    void nothingIsLeftToBill() throws Exception {
        assertThat(bill(MARCH)).isZero();
        requireSoundXml();
    }

    @Test
    void theSecondStageIsACorrectionThatAddsToTheBasicInvoice() throws Exception {
        time.set("2026-04-20T08:00:00Z");
        bill(MARCH);

        assertThat(last("//RodzajFaktury | //P_1 | //P_2 | //DaneFaKorygowanej/* | //Termin"))
                .containsExactly(
                        "2026-04-20", "PRZ-KOR/2026/00004", "KOR", "2026-04-01", "PRZ/2026/00004", "1", "2026-05-04");
        // VAT on 36 781.47 is 8459.74, of which the invoice had 650.75.
        assertThat(lastTotals()).containsExactly("33952.13", "7808.99", "41761.12");
        assertThat(lastReasons()).containsExactly(Reason.SECOND_STAGE);
    }

    @Test
    void lateReadingsCorrectTheCorrectionShowingBeforeAndAfter() throws Exception {
        bill(MARCH);
        save(file("metering.csv", METERING, "300004,UP-4,2026-03-02,1,2300"));

        assertThat(bill(MARCH)).isOne();

        // 10 × 0.3808 × 1300 × 743 / 100
        assertThat(last("//FaWiersz/P_11 | //StanPrzed")).containsExactly("33952.13", "1", "36781.47");
        assertThat(lastTotals()).containsExactly("2829.34", "650.75", "3480.09");
        assertThat(last("//NrFaKorygowanej")).containsExactly("PRZ/2026/00004");
        assertThat(lastReasons()).containsExactly(Reason.NEW_DATA);
        assertThat(Documents.pdfText(InvoicePdf.of(standing(), Language.ENGLISH)))
                .contains(
                        "Corrects PRZ/2026/00004",
                        "New or corrected billing data",
                        "2 200 → 2 300 kWh/h",
                        "Before:",
                        "2 200 − 1 000",
                        "After:",
                        "2 300 − 1 000",
                        "Total due: 3 480.09 PLN");
    }

    @Test
    void aWaiverTakesTheOverrunBackAndNothingIsPayable() throws Exception {
        bill(MARCH);
        save(file(
                "overrun-waivers.csv",
                "contract,point,from,to,ground,evidence",
                "UP-4,300004,2026-03-01 06:00,2026-04-01 06:00,force-majeure,Flood"));

        bill(MARCH);

        assertThat(lastTotals()).containsExactly("-33952.13", "-7808.99", "-41761.12");
        assertThat(last("//FaWiersz/P_11 | //Platnosc")).containsExactly("33952.13", "0.00");
    }

    @Test
    void newFactsMarkOnlyTheBilledMonthsThatTheyTouch() {
        bill(MARCH);
        bill("2026-02");

        save(file("bookings.csv", BOOKINGS, "PP-10,UP-4,300004,daily,firm,2026-02-10,2026-02-10,5"));
        save(file("customers.csv", "customer,name,tax_id,country,address", "K3,Obrót,9991538218,PL,Gdańsk"));

        assertThat(reviews.ofEveryMonth())
                .extracting(RunReview::isBilledAndChanged)
                .containsExactly(false, true);
    }

    @Test
    void aCertificateThatComesMonthsLaterCorrectsTheMonthThatItCovers() throws Exception {
        save(
                file("points.csv", "point,name,group,kind", "S,Magazyn,Ewy PMG,storage"),
                file("bookings.csv", BOOKINGS, "PP-10,UP-4,S,yearly,firm,2025-10-01,2026-09-30,10000"),
                file("estimates.csv", ESTIMATES, "UP-4,S,2026-03-01 06:00,2026-04-01 06:00,capacity,Meter broken"));
        bill(MARCH);
        time.set("2026-07-10T08:00:00Z");
        save(file(
                "green-certificates.csv",
                "certificate,contract,point,month,gas,kwh,submitted",
                "C-1,UP-4,S,2026-03,renewable,1000000,2026-07-09"));

        assertThat(reviews.ofRun(runNow(MARCH)).rows().get(3).due()).contains(LocalDate.of(2026, 8, 31));
        bill(MARCH);

        // 1 000 000 kWh of capacity at 0.0762 gr
        assertThat(last("//P_6_Od | //P_13_1")).containsExactly("2026-03-01", "-762.00");
    }

    @Test
    void aTariffCorrectedAfterBillingRepricesEveryLineUnderIt() throws Exception {
        bill(MARCH);
        addTariff(Tariff19.withExitRate("0.4000", "19a", "2026-01-01", "2026-12-31"));

        assertThat(reviews.ofEveryMonth().get(0).isBilledAndChanged()).isTrue();
        assertThat(bill(MARCH)).isEqualTo(4);

        assertThat(last("//FaWiersz/P_11")).containsExactly("2829.34", "2972.00", "33952.13", "35664.00");
        assertThat(lastReasons()).containsExactly(Reason.TARIFF);
    }

    @Test
    void aCorrectionNamesTheTariffAndTheDataEachOnlyIfItIsACause() {
        bill(MARCH);
        addTariff(Tariff19.withExitRate("0.3700", "19a", "2026-03-11", "2026-12-31"));
        bill(MARCH);
        assertThat(lastReasons()).containsExactly(Reason.TARIFF);

        addTariff(Tariff19.withExitRate("0.3600", "19b", "2026-03-11", "2026-12-31"));
        save(file("metering.csv", METERING, "300004,UP-4,2026-03-02,1,2300"));
        bill(MARCH);
        assertThat(lastReasons()).containsExactly(Reason.NEW_DATA, Reason.TARIFF);

        addTariff(Tariff19.withExitRate("0.3600", "19c", "2026-03-11", "2026-12-31"));
        save(file("metering.csv", METERING, "300004,UP-4,2026-03-02,1,2400"));
        bill(MARCH);
        assertThat(lastReasons()).containsExactly(Reason.NEW_DATA);
    }

    @Test
    void aReadingUnderTheWrongContractCanBeWithdrawn() throws Exception {
        bill(MARCH);
        save(file("metering.csv", METERING, "300001,UP-4,2026-03-02,1,100"));
        bill(MARCH);

        save(file("metering.csv", METERING + ",cancelled", "300001,UP-4,2026-03-02,1,100,yes"));
        bill(MARCH);

        assertThat(last("//P_13_1")).containsExactly("-1697.61");
        assertThat(stores.usage(ActivityKind.TRANSMISSION, GasMonth.parse(MARCH))
                        .placesOf("UP-4"))
                .extracting(use -> use.place().code())
                .containsExactly("300004");
    }

    @Test
    void aMonthInWhichNothingWasDueIsCorrectedToZeroAndCanComeBack() throws Exception {
        bill(MARCH);
        String booking = "PP-9,UP-4,300004,yearly,firm,2025-10-01,2026-09-30,1000";
        save(
                file("bookings.csv", BOOKINGS + ",cancelled", booking + ",yes"),
                file(
                        "overrun-waivers.csv",
                        "contract,point,from,to,ground,evidence",
                        "UP-4,300004,2026-03-01 06:00,2026-04-01 06:00,force-majeure,Flood"));

        assertThat(states(runNow(MARCH))).endsWith(BillState.HELD);
        bill(MARCH);
        assertThat(lastTotals()).containsExactly("-36781.47", "-8459.74", "-45241.21");
        assertThat(lastReasons()).containsExactly(Reason.NOTHING_DUE);

        save(file("bookings.csv", BOOKINGS, booking));
        bill(MARCH);
        assertThat(lastTotals()).containsExactly("2829.34", "650.75", "3480.09");
    }

    @Test
    void aWrongBuyersInvoiceIsCorrectedToZeroAndTheRightOneGetsANewInvoice() throws Exception {
        bill(MARCH);
        save(file("contracts.csv", CONTRACTS, "UP-4,K1,transmission,2024-11-29,"));

        assertThat(bill(MARCH)).isEqualTo(2);

        String essence = "//Podmiot2//NIP | //P_15 | //RodzajFaktury";
        assertThat(Documents.xmlValues(xmlOf("UP-4", MARCH).get(2), essence))
                .containsExactly("9990266516", "-45241.21", "KOR");
        assertThat(last(essence)).containsExactly("9997926996", "45241.21", "VAT");

        save(file("metering.csv", METERING, "300004,UP-4,2026-03-02,1,2300"));
        bill(MARCH);
        assertThat(last("//NrFaKorygowanej")).containsExactly("PRZ/2026/00005");
    }

    @Test
    void aWrongVatTreatmentStartsOverTooButANewAddressIsNoCorrection() throws Exception {
        bill(MARCH);
        save(
                file("contracts.csv", CONTRACTS, "UP-4,K4,transmission,2024-11-29,np I"),
                file("customers.csv", "customer,name,tax_id,country,address", "K3,Obrót,9991538218,PL,Gdańsk"));

        assertThat(bill(MARCH)).isEqualTo(2);

        assertThat(last("//P_13_8 | //P_14_1 | //P_15")).containsExactly("36781.47", "36781.47");
    }

    @Test
    void gasThatTheOperatorBuysStaysOffTheInvoiceOnAStatementOfItsOwn() throws Exception {
        save(
                file("points.csv", "point,name,group,kind", "V,Hub,Ewe,virtual"),
                file("prices.csv", "index,area,from,to,value", "KCS,E,2026-03-01,2026-03-31,0.17"),
                file("allocations.csv", ALLOCATIONS, "UP-4,V,2026-03-05,10000"));
        bill(MARCH);
        save(file("allocations.csv", ALLOCATIONS, "UP-4,V,2026-03-05,9000"));
        bill(MARCH);

        assertThat(archive.of(GasMonth.parse(MARCH)).get("UP-4"))
                .extracting(
                        InvoiceSummary::number,
                        document -> document.totals().gross().toString())
                .containsExactly(
                        tuple("PRZ/2026/00004", "3480.09"),
                        tuple("PRZ-KOR/2026/00004", "41761.12"),
                        tuple("PRZ-ZAK/2026/00001", "-1700.00"),
                        tuple("PRZ-ZAK/2026/00002", "170.00"));
        assertThat(xmlOf("UP-4", MARCH)).hasSize(2);
        assertThat(Documents.pdfText(InvoicePdf.of(
                        archive.ledger(GasMonth.parse(MARCH), "UP-4")
                                .purchases()
                                .orElseThrow(),
                        Language.ENGLISH)))
                .contains("This is not an invoice");
    }

    @Test
    void aContractWithNoBasicInvoiceGetsItsSecondStageOnAnInvoiceOfItsOwn() throws Exception {
        save(
                file("contracts.csv", CONTRACTS, "UP-5,K1,transmission,2024-11-29,"),
                file("metering.csv", METERING, "300001,UP-5,2026-03-02,1,100"));

        bill(MARCH);

        // 6 × 0.3808 × 100 × 743 / 100
        assertThat(Documents.xmlValues(xmlOf("UP-5", MARCH).get(0), "//P_13_1 | //RodzajFaktury"))
                .containsExactly("1697.61", "VAT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"supplied", "capacity", "waived"})
    void missingMeteringHoldsTheSecondStageAndNotTheBasicChargesUntilItIsMadeGood(String remedy) throws Exception {
        save(file(
                "bookings.csv",
                BOOKINGS + ",first_hour",
                "PP-10,UP-4,300001,within-day,firm,2026-03-10,2026-03-10,1000,24"));

        bill(MARCH);
        // 0.3808 × 1.95 × 1000 / 100
        assertThat(last("//P_13_1")).containsExactly("7.43");
        assertThat(states(runNow(MARCH))).endsWith(BillState.WAITING);

        save(
                remedy.equals("supplied")
                        ? file("metering.csv", METERING, "300001,UP-4,2026-03-10,24,0")
                        : file(
                                "estimates.csv",
                                ESTIMATES,
                                "UP-4,300001,2026-03-11 05:00,2026-03-11 06:00,%s,Meter broken".formatted(remedy)));
        bill(MARCH);
        assertThat(last("//P_13_1")).containsExactly("33952.13");
    }

    @Test
    void aSmallUsersUnderchargeIsRecoveredForTheLastMonthOnlyButAnOverchargeAlways() throws Exception {
        save(
                file("contracts.csv", CONTRACTS, "UP-5,K1,transmission,2024-11-29,"),
                file("points.csv", "point,name,group,kind", "M,Kotłownia,Ewy,end-user"),
                file("bookings.csv", BOOKINGS, "PP-10,UP-5,M,yearly,firm,2025-10-01,2026-09-30,50"),
                file("estimates.csv", ESTIMATES, "UP-5,M,2026-03-01 06:00,2026-04-01 06:00,waived,Read once"));
        bill(MARCH);

        assertThat(billedAfterPeakOf(60, "2026-04-30T08:00:00Z")).isEqualTo(Money.of("169.76"));
        assertThat(billedAfterPeakOf(70, "2026-05-01T08:00:00Z")).isEqualTo(Money.of("169.76"));
        assertThat(reviews.ofRun(runNow(MARCH)).rows().get(4).bill().warnings())
                .containsExactly(Text.of("bill.undercharge-barred", "169.76", "19", "3.7.2 (1/2027)"));
        assertThat(billedAfterPeakOf(55, "2026-09-01T08:00:00Z")).isEqualTo(Money.of("84.88"));
    }

    /** What stands billed for UP-5's overrun, at 16.976 zł for each kWh/h above 50. */
    private Money billedAfterPeakOf(int kwh, String now) {
        time.set(now);
        save(file("metering.csv", METERING, "M,UP-5,2026-03-02,1," + kwh));
        bill(MARCH);
        return Money.sum(
                Stage.SECOND.among(archive.ledger(GasMonth.parse(MARCH), "UP-5").lines()), Charge::net);
    }

    private Invoice standing() {
        return archive.ledger(GasMonth.parse(MARCH), "UP-4").sales().orElseThrow();
    }

    private List<Reason> lastReasons() {
        return standing().document().correction().orElseThrow().reasons();
    }

    private List<String> lastTotals() throws Exception {
        return last("//P_13_1 | //P_14_1 | //P_15");
    }

    private List<String> last(String xpath) throws Exception {
        List<byte[]> documents = xmlOf("UP-4", MARCH);
        return Documents.xmlValues(documents.get(documents.size() - 1), xpath);
    }
}
