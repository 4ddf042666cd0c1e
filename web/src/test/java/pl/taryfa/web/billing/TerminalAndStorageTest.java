package pl.taryfa.web.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.imports.Entry;
import pl.taryfa.web.invoices.Invoice;
import pl.taryfa.web.invoices.Reason;
import pl.taryfa.web.testing.ShippedTariff;

/**
 * K1 regasifies 100 MWh/h on 1 and 2 March under UR-1, for 32 355.84 zł, and holds 100 bundles at GIM Kawerna under UM-1,
 * for 99 000 zł a month. All three activities have one seller here, so only the series keeps their numbers apart.
 */
class TerminalAndStorageTest extends BillingTest {
    private static final ActivityKind LNG = ActivityKind.REGASIFICATION;
    private static final ActivityKind STORAGE = ActivityKind.STORAGE;
    private static final String MARCH = "2026-03";
    private static final String DAYS = "contract,gas_day,sendout_kwh,unloaded_kwh";
    private static final String LNG_ORDERS = "order,contract,service,from,to,quantity";
    private static final String PRICES = "index,area,from,to,value";

    @BeforeEach
    void order() {
        String seller = "Operator,9998303530,Warszawa,PL67999000091877865903755750";
        save(
                file(
                        "operators.csv",
                        "activity,name,nip,address,iban",
                        "transmission," + seller,
                        "regasification," + seller,
                        "storage," + seller),
                file(
                        "contracts.csv",
                        "contract,customer,activity,signed",
                        "UR-1,K1,regasification,2024-01-01",
                        "UR-2,K1,regasification,2024-01-01",
                        "UM-1,K1,storage,2024-01-01"),
                file("lng-orders.csv", LNG_ORDERS, "R,UR-1,regasification,2026-03-01,2026-03-02,100"),
                file(
                        "storage-orders.csv",
                        "order,contract,facility,term,basis,form,from,to,bundles",
                        "P,UM-1,kawerna,long,firm,bundle,2025-08-01,2026-07-31,100"));
    }

    @AfterEach
    void nothingIsLeftToBill() throws Exception {
        assertThat(bill(LNG, MARCH)).isZero();
        requireSoundXml();
    }

    @Test
    void eachActivityHasItsOwnSeriesAndOneInvoiceHoldsAll() {
        sendOut(1_000_000);
        bill(LNG, MARCH);
        bill(STORAGE, MARCH);
        bill(MARCH);

        assertThat(invoiceNumbers()).startsWith("LNG/2026/00001", "MAG/2026/00001", "PRZ/2026/00001");
        assertThat(billed("UR-1")).isEqualTo(Money.of("33505.94"));
    }

    @Test
    void whatWaitsForDataFollowsOnACorrectionHoweverLate() {
        assertThat(states(runs.runNow(LNG, GasMonth.parse(MARCH), CLERK)))
                .containsExactly(BillState.DRAFT, BillState.NO_INVOICE);
        bill(LNG, MARCH);
        assertThat(billed("UR-1")).isEqualTo(Money.of("32355.84"));

        time.set("2026-07-01T08:00:00Z");
        sendOut(1_000_000);
        bill(LNG, MARCH);

        assertThat(billed("UR-1")).isEqualTo(Money.of("33505.94"));
        assertThat(standing("UR-1", MARCH).document().correction().orElseThrow().reasons())
                .containsExactly(Reason.NEW_DATA);
    }

    @Test
    void anUnderchargeIsRecoveredForTheLastMonthOnlyAndAnOverchargeUntilItIsTimeBarred() {
        assertThat(variableFeeAfter(1_000_000, "2026-04-02")).isEqualTo("1150.10");
        assertThat(variableFeeAfter(3_000_000, "2026-04-30")).isEqualTo("3450.30");
        assertThat(variableFeeAfter(4_000_000, "2026-05-01")).isEqualTo("3450.30");
        assertThat(warnings()).contains(Text.of("bill.undercharge-barred", "1150.10", "11", "7.3"));
        assertThat(variableFeeAfter(2_000_000, "2029-12-31")).isEqualTo("2300.20");
        assertThat(variableFeeAfter(1_000_000, "2030-01-01")).isEqualTo("2300.20");
        assertThat(warnings()).contains(Text.of("bill.overcharge-barred", "1150.10", "11", "7.3", "2029-12-31"));
    }

    /** 2 zł for 1000 MWh in place of 1.1501, and 0.3993 × 1000 for a programme that came late. */
    @Test
    void aNewRateAndAChargeNeverBilledAreNoWrongReadings() throws IOException {
        variableFeeAfter(1_000_000, "2026-04-02");
        time.set("2026-07-01T08:00:00Z");
        addTariff(ShippedTariff.of(LNG).replace("name,11", "name,11a").replace("1.1501", "2"));
        save(file(
                "lng-days.csv",
                "contract,gas_day,sendout_kwh,stock_kwh,programme_max_kwh",
                "UR-1,2026-03-02,0,3000000,2000000"));

        bill(LNG, MARCH);

        assertThat(billed("UR-1")).isEqualTo(Money.of("34755.14"));
    }

    @Test
    void anOrderThatIsResoldWholeMovesToItsBuyersInvoice() {
        bill(LNG, MARCH);
        save(file("lng-resales.csv", "resale,order,contract,from,to,quantity", "O,R,UR-2,2026-03-01,2026-03-02,100"));
        bill(LNG, MARCH);

        assertThat(List.of(billed("UR-1"), billed("UR-2"))).containsExactly(Money.ZERO, Money.of("32355.84"));
    }

    @Test
    void aQuantityIsCutToThePlacesThatAnEInvoiceTakes() {
        save(file("lng-orders.csv", LNG_ORDERS, "M,UR-1,extra-capacity,2026-03-01,2026-03-01,0.12345678"));
        bill(LNG, MARCH);

        assertThat(standing("UR-1", MARCH)
                        .content()
                        .positions()
                        .get(1)
                        .quantity()
                        .amount())
                .isEqualByComparingTo("2.962963");
    }

    @Test
    void aTypedRowLeadsToItsOwnMonthThoughItTouchesLaterOnes() {
        bill(LNG, MARCH);

        assertThat(imports.enter(file("lng-days.csv", DAYS, "UR-2,2026-01-05,0,"), Map.of(), "", CLERK))
                .isEqualTo(new Entry.Saved(GasMonth.parse("2026-01")));
    }

    /** 10 000 kWh were deducted and 4 000 burnt, so the operator buys 6 MWh at 150 zł. */
    @Test
    void aSurplusOfFuelGasGoesOnAStatementWhichLastYearsPricesCorrect() {
        sendOut(0);
        save(
                file("lng-days.csv", DAYS, "UR-1,2025-06-01,0,1000000"),
                file("lng-tanks.csv", "year,opening_kwh,closing_kwh", "2025,0,996000"),
                file("prices.csv", PRICES, "WZL,,2025-01-01,2025-12-31,1", "TGEgasID,,2025-01-01,2025-12-31,150"),
                file(
                        "lng-fuel-settlements.csv",
                        "contract,year,notified,transmission_contract,method,chosen",
                        "UR-1,2025,2026-02-25,no,payment,2026-03-02"));
        bill(LNG, MARCH);
        long run = runs.runNow(LNG, GasMonth.parse(MARCH), CLERK);

        save(file("prices.csv", PRICES, "TGEgasID,,2025-01-01,2025-12-31,160"));

        assertThat(reviews.ofRun(run).isBilledAndChanged()).isTrue();
        bill(LNG, MARCH);
        assertThat(column("select number || ' ' || net_change from invoice order by id"))
                .containsExactly("LNG/2026/00001 32355.84", "LNG-ZAK/2026/00001 -900.00", "LNG-ZAK/2026/00002 -60.00");
    }

    @Test
    void oneActivitysDataLeavesTheOthersDraftsStanding() {
        bill(LNG, MARCH);
        List<Long> others = List.of(
                runs.runNow(LNG, GasMonth.parse(MARCH), CLERK), runs.runNow(STORAGE, GasMonth.parse(MARCH), CLERK));

        save(
                file("prices.csv", PRICES, "CRG,E,2026-03-01,2026-03-31,0.2"),
                file("bookings.csv", BOOKINGS, "PP-90,UP-4,%s,daily,firm,2026-03-02,2026-03-02,1".formatted(aPoint())));

        assertThat(others).allMatch(run -> reviews.ofRun(run).stands());
    }

    @Test
    void extendingPartAOverPartBCorrectsTheMonthsBilled() throws IOException {
        bill(LNG, MARCH);
        bill(STORAGE, MARCH);
        addTariff(ShippedTariff.of(STORAGE)
                .replace("1/2025 A", "1/2025 A2")
                .replace("from,2025-07-03", "from,2025-10-01")
                .replace("to,2025-09-30", "to,2026-03-31"));

        bill(STORAGE, MARCH);

        Invoice correction = standing("UM-1", MARCH);
        assertThat(correction.number()).isEqualTo("MAG-KOR/2026/00001");
        assertThat(correction.document().billed().net()).isEqualTo(Money.of("-2900"));
        assertThat(correction.document().correction().orElseThrow().reasons()).containsExactly(Reason.TARIFF);
    }

    private String aPoint() {
        return column("select code from transmission_point").get(0);
    }

    private void sendOut(long kwh) {
        save(file("lng-days.csv", DAYS, "UR-1,2026-03-01," + kwh, "UR-1,2026-03-02,0"));
    }

    private String variableFeeAfter(long kwh, String today) {
        time.set(today + "T08:00:00Z");
        sendOut(kwh);
        bill(LNG, MARCH);
        return billed("UR-1").minus(Money.of("32355.84")).toString();
    }

    private List<Text> warnings() {
        return reviews.ofRun(runs.runNow(LNG, GasMonth.parse(MARCH), CLERK))
                .rows()
                .get(0)
                .bill()
                .warnings();
    }

    private Money billed(String contract) {
        return standing(contract, MARCH).content().totals().net();
    }

    private Invoice standing(String contract, String month) {
        return archive.ledger(GasMonth.parse(month), contract).sales().orElseThrow();
    }
}
