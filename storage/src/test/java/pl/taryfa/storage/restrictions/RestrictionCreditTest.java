package pl.taryfa.storage.restrictions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static pl.taryfa.common.testing.Explained.notes;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.storage.Storage;

class RestrictionCreditTest {
    private static final String ORDERS = "storage-orders";
    private static final String RESTRICTIONS = "storage-restrictions";

    /** 744 bundles cost 764 zł an hour in January. */
    private static final String BUNDLES = "P,A,sanok,long,firm,bundle,2025-04-15,2026-04-14,744";

    private final RowFolder folder = new RowFolder(new Storage());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        100,0,works         | -2062.80 [7.1.1]
        0,100,failure       | -3056.00 [7.1.1]
        100,100,works       | -5118.80 [7.1.1]
        50,25,other,yes     | -1795.40 [7.1.2, 7.1.3]
        0,25,other,yes      | -764.00 [7.1.2]
        50,25,other         |
        100,100,shutdown    |
        100,100,customer,yes |
        100,100,law,yes     |
        """)
    void tenHoursOfBundlesEarnTheirPartOfTheFeeByCause(String cuts, String credit) {
        folder.add(ORDERS, BUNDLES).add(RESTRICTIONS, "A,sanok,2026-01-10 08:00,2026-01-10 18:00," + cuts);

        assertThat(credits("2026-01")).isEqualTo(Stream.ofNullable(credit).toList());
    }

    /** (3.25 × 7 × 50% + 1.63 × 10 × 100% + 3.26 × 2 × 5 × 100%) × 1.5 h. Volume and interruptible orders earn nothing. */
    @Test
    void otherFirmOrdersEarnTheFeeOfTheCapacityCut() {
        folder.add(
                        ORDERS,
                        "P,A,sanok,long,firm,flexible,2025-04-15,2026-04-14,,20000,7,10",
                        "Q,A,sanok,monthly,firm,unbundled,2026-01-01,2026-01-31,,,,5",
                        "R,A,sanok,monthly,firm,unbundled,2026-01-01,2026-01-31,,200",
                        "S,A,sanok,monthly,interruptible,bundle,2026-01-01,2026-01-31,100",
                        "T,A,sanok,monthly,reverse,bundle,2026-01-01,2026-01-31,100")
                .add(RESTRICTIONS, "A,sanok,2026-01-10 08:00,2026-01-10 09:30,50,100,works");

        assertThat(credits("2026-01")).containsExactly("-90.41 [7.1.1]");
    }

    /** A day costs 3.66 × 2 × 10 × 24 × 2 = 3513.60 zł, whether it has 23 hours or 24. */
    @Test
    void anHourOfAWeeklyOrderIsAShareOfItsOwnDay() {
        folder.add(ORDERS, "P,A,kawerna,weekly,firm,unbundled,2026-03-23,2026-03-29,,,,10")
                .add(RESTRICTIONS, "A,kawerna,2026-03-28 06:00,2026-03-29 18:00,0,100,works");

        assertThat(credits("2026-03")).containsExactly("-5270.40 [7.1.1]");
    }

    @Test
    void hoursInsideAShutdownEarnNothing() {
        folder.add(ORDERS, BUNDLES)
                .add(
                        "storage-shutdowns",
                        "sanok,2026-01-11,2026-01-20,spring",
                        "wierzchowice,2026-01-01,2026-01-20,spring")
                .add(
                        RESTRICTIONS,
                        "A,sanok,2026-01-10 20:00,2026-01-12 06:00,0,100,works",
                        "A,sanok,2026-01-15 06:00,2026-01-16 06:00,0,100,works");

        assertThat(credits("2026-01")).containsExactly("-3056.00 [7.1.1, 7.1.8]");
        assertThat(folder.remarks("A", "2026-01")).contains("2026-01-15 06:00", "outside a shutdown");
    }

    @Test
    void eachTariffCreditsItsOwnHours() {
        folder.tariffFrom("2026-01-11", "Sanok 1p,764", "Sanok 1p,1000")
                .add(ORDERS, BUNDLES)
                .add(RESTRICTIONS, "A,sanok,2026-01-11 05:00,2026-01-11 08:00,0,100,works");

        assertThat(credits("2026-01")).containsExactly("-305.60 [7.1.1]", "-800.00 [7.1.1]");
    }

    @Test
    void twoRestrictionsMayOverlapOnlyInDifferentDirections() {
        folder.add(
                RESTRICTIONS,
                "A,sanok,2026-01-10 08:00,2026-01-10 18:00,100,0,works",
                "A,sanok,2026-01-10 09:00,2026-01-10 18:00,0,100,works");
        assertThat(folder.faults()).isEmpty();

        assertThat(folder.add(RESTRICTIONS, "A,sanok,2026-01-10 17:00,2026-01-10 19:00,0,5,works")
                        .faults())
                .hasSize(1);
    }

    private List<String> credits(String month) {
        return folder.amounts("A", "restriction-credit", month);
    }

    @Test
    void aCreditThatNeedsAClaimIsKeptWithItsAmount() {
        folder.add(ORDERS, BUNDLES).add(RESTRICTIONS, "A,sanok,2026-01-10 08:00,2026-01-10 18:00,0,25,inna");

        Withheld credit = folder.price("A", "2026-01").withheld().get(0);

        assertThat(credit.standing()).isEqualTo(Withheld.Standing.TO_CLAIM);
        assertThat(credit.lines()).map(Explained::amountAndClause).containsExactly("-764.00 [7.1.2]");
    }

    @Test
    void nobodyIsInvitedToClaimForAnInterruptibleOrder() {
        folder.add(ORDERS, BUNDLES.replace("firm", "interruptible"))
                .add(RESTRICTIONS, "A,sanok,2026-01-10 08:00,2026-01-10 18:00,0,25,other");

        assertThat(folder.price("A", "2026-01").withheld()).isEmpty();
    }

    @Test
    void aRestrictionAtAFacilityWithNoOrderIsPointedOut() {
        folder.add(ORDERS, BUNDLES).add(RESTRICTIONS, "A,kawerna,2026-01-10 08:00,2026-01-10 18:00,0,25,works");

        assertThat(folder.remarks("A", "2026-01"))
                .startsWith("GIM Kawerna")
                .endsWith("touches no order of this contract.");
    }

    @Test
    void aRestrictionThatCutsNothingEarnsNothing() {
        folder.add(ORDERS, BUNDLES).add(RESTRICTIONS, "A,sanok,2026-01-10 08:00,2026-01-10 18:00,0,0,works");

        assertThat(folder.remarks("A", "2026-01")).contains("cut no firm capacity");
    }

    @Test
    void theWorkingTakesEachOrdersOwnSpanAndNamesTheShutdown() {
        folder.add(
                        ORDERS,
                        "P,A,kawerna,monthly,firm,unbundled,2026-01-01,2026-01-31,,,,10",
                        "Q,A,kawerna,daily,firm,unbundled,2026-01-10,2026-01-10,,,,10")
                .add("storage-shutdowns", "kawerna,2026-01-11,2026-01-20,spring")
                .add(RESTRICTIONS, "A,kawerna,2026-01-10 20:00,2026-01-12 06:00,0,100,works");

        Charge line = folder.line("A", "restriction-credit", "2026-01");

        assertThat(line.explanation().inputs())
                .extracting(Explanation.Input::symbol, input -> input.meaning().key())
                .contains(tuple("H_1", "symbol.hours-of.month"), tuple("H_2", "symbol.hours-of.day"));
        assertThat(notes(line)).endsWith("The spring shutdown, 2026-01-11 – 2026-01-20, earns nothing.");
    }
}
