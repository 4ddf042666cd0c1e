package pl.taryfa.web.ratesetting;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.facts.SingleRows;

class RegulatoryAccountTest extends BillingTest {
    @Autowired
    AccountStore accounts;

    @Autowired
    SingleRows rows;

    /** The decision's own parts for compression come to 23 809.92, and it agrees a hundredth more. */
    @Test
    void theTransmissionDecisionsBalance() {
        state("transmission;transmission;2025;-11 179,23;;;262 639,32;16 525,34;;133 992,71");
        state("transmission;compression;2025;13 953,11;;;9 856,81;;23 809,93;11 904,96");
        state("transmission;pressure-reduction;2025;-9 614,46;;;1 170,32;;;-4 222,07");
        state("transmission;transit;2025;;;;1 187,52;;;1 187,52");
        RegulatoryAccount account = accounts.load(ActivityKind.TRANSMISSION);

        assertThat(account.balanceOf(2025)).contains(new BigDecimal("283351.22"));
        assertThat(figures(account.linesOf(2025), line -> line.sum().orElseThrow()))
                .isEqualTo("267985.43 23809.92 -8444.14 1187.52");
        assertThat(figures(account.linesOf(2026), RegulatoryAccount.Line::opening))
                .isEqualTo("133992.72 11904.97 -4222.07 0.00");
        assertThat(taken(account, 2025))
                .contains("account-returned transmission 133992.71", "account-recovered pressure-reduction 4222.07");
    }

    @Test
    void theTerminalsDecisionCountsOverRecoveryAsNegative() {
        state("regasification;regasification;2024;;;;12 670,60;;;12 670,60");
        state("regasification;truck-loading;2024;-2 547,51;;;-8 053,65;;;-3 180,35");
        RegulatoryAccount account = accounts.load(ActivityKind.REGASIFICATION);

        assertThat(account.balanceOf(2024)).contains(new BigDecimal("2069.44"));
        assertThat(account.linesOf(2024).get(1).left()).contains(new BigDecimal("-7420.81"));
        assertThat(taken(account, 2024))
                .containsExactly("account-recovered regasification 12670.60", "account-returned truck-loading 3180.35");
    }

    /** The decision gives only the balance, so the two revenues are made up. */
    @Test
    void theStorageDecisionsBalanceComesOfRevenueAboveWhatWasAllowed() {
        state("storage;storage;2023;;500 000;513 139,20;;;;-13 139,20");
        RegulatoryAccount account = accounts.load(ActivityKind.STORAGE);

        assertThat(account.balanceOf(2023)).contains(new BigDecimal("-13139.20"));
        assertThat(account.linesOf(2024).get(0).opening()).isZero();
        state("storage;storage;2025;;;;1;;;");
        assertThat(accounts.load(ActivityKind.STORAGE).doubtsAbout(2025))
                .containsExactly(Text.of("regulatory.years-skipped", 2023));
    }

    @Test
    void billedRevenueAndPremiumsFeedTheirSubAccountsOnceHoweverOftenAMonthIsCorrected() {
        String header = BOOKINGS + ",premium_gr,pressure_reduction";
        String point = column("select code from transmission_point where tariff_group = 'E_EXIT' order by code")
                .get(0);
        save(file(
                "bookings.csv",
                header,
                "N-1,UP-1,%s,monthly,firm,2027-01-01,2027-01-31,900000,0.1,yes".formatted(point)));
        time.set("2027-02-02T06:00:00Z");
        bill("2027-01");
        save(file(
                "bookings.csv",
                header,
                "N-1,UP-1,%s,monthly,firm,2027-01-01,2027-01-31,1000000,0.1,yes".formatted(point)));
        bill("2027-01");
        state("transmission;transmission;2027;;3 000;;;;;");

        List<RegulatoryAccount.Line> lines =
                accounts.load(ActivityKind.TRANSMISSION).linesOf(2027);

        // 744 000 MWh at 0.3275 × 1.25 gr, at 0.0403 gr for the reduction, and at a premium of 0.1 gr
        assertThat(figures(lines, RegulatoryAccount.Line::revenue)).isEqualTo("3045.75 0.00 299.83 0.00");
        assertThat(lines.get(0).balance()).contains(new BigDecimal("789.75"));
        assertThat(accounts.load(ActivityKind.TRANSMISSION).doubtsAbout(2027))
                .containsExactly(Text.of("regulatory.months-billed", 1));
    }

    @Test
    void aYearIsRefusedUnlessItSaysOneThingAndReplacesNothingUnseen() {
        state("storage;storage;2023;;1;;;;;");

        assertThat(Stream.of(
                                "storage;storage;2023;;2;;;;;",
                                "storage;storage;2024;;1;;1;;;",
                                "storage;transit;2024;;1;;;;;")
                        .flatMap(row -> faultsOf(row).stream()))
                .extracting(fault -> fault.cause().key())
                .containsExactly(
                        "data.stored-otherwise", "regulatory.revenue-or-recovery", "regulatory.no-sub-account");
    }

    private void state(String row) {
        assertThat(faultsOf(row)).isEmpty();
    }

    private List<Finding> faultsOf(String row) {
        String header =
                "activity;sub_account;year;opening;allowed_revenue;other_revenue;recovery;other_premium;agreed;taken";
        return rows.save(
                new SingleRows.Kept(AccountYear.FILE, AccountYear::check, false),
                file("form", header, row),
                Map.of(),
                "admin");
    }

    private static List<String> taken(RegulatoryAccount account, int year) {
        return account.entriesOf(year).stream()
                .filter(entry -> entry.number().orElseThrow().signum() > 0)
                .map(entry -> String.join(" ", entry.parameter().name(), entry.key(), entry.value()))
                .toList();
    }

    private static String figures(
            List<RegulatoryAccount.Line> lines, Function<RegulatoryAccount.Line, BigDecimal> figure) {
        return String.join(
                " ", lines.stream().map(figure).map(BigDecimal::toPlainString).toList());
    }
}
