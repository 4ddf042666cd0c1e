package pl.taryfa.storage.passedon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.common.testing.Explained.english;
import static pl.taryfa.common.testing.Explained.notes;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.storage.Storage;

/** At GIM Sanok A, B and C each hold 10 MWh/h of firm withdrawal, and C has interruptible bundles too, with 41.5 MWh/h of injection and 52.5 of withdrawal. */
class PassedOnCreditTest {
    private static final String CREDITS = "storage-transmission-credits";
    private static final String CLAIMS = "storage-claims";
    private static final String HUNDRED = "K,sanok,2026-01-20,2026-01-23,,100.00,2026-02-10,2026-02-16";

    private final RowFolder folder = new RowFolder(new Storage())
            .add(
                    "storage-orders",
                    "P,A,sanok,long,firm,flexible,2025-04-15,2026-04-14,,20000,7,10",
                    "Q,B,sanok,long,firm,unbundled,2025-04-15,2026-04-14,,,,10",
                    "R,C,sanok,long,firm,unbundled,2025-04-15,2026-04-14,,,,10",
                    "S,C,sanok,long,interruptible,bundle,2025-04-15,2026-04-14,500",
                    "T,B,kawerna,long,firm,bundle,2025-08-01,2026-07-31,500");

    /** 100 × 10 / 82.5 each. */
    @Test
    void aCreditIsSharedByAllCapacityAndTheInterruptiblePartGoesToNobody() {
        folder.add(CREDITS, HUNDRED);

        assertThat(allShares(folder)).containsExactly("-12.12 [7.3.1]", "-12.12 [7.3.1]", "-12.12 [7.3.1]");
    }

    @ParameterizedTest
    @CsvSource({"100.00, -33.34, -33.33, -33.33", "200.00, -66.66, -66.67, -66.67"})
    void whereAllCapacityIsFirmTheSharesAddUpToTheCredit(String credit, String first, String second, String third) {
        RowFolder allFirm = new RowFolder(new Storage()).add(CREDITS, HUNDRED.replace("100.00", credit));
        Stream.of("A", "B", "C")
                .forEach(contract -> allFirm.add(
                        "storage-orders",
                        "%s,%1$s,sanok,long,firm,unbundled,2025-04-15,2026-04-14,,,,10".formatted(contract)));

        assertThat(allShares(allFirm)).containsExactly(first + " [7.3.1]", second + " [7.3.1]", third + " [7.3.1]");
    }

    /** B pays 3.26 × 10 × 744 = 24 254.40 for withdrawal, and ten days without it take 7 824.00 off. Injection has a fee of its own. */
    @Test
    void aShareStopsAtWhatARestrictionLeavesOfTheFee() {
        folder.add(CREDITS, HUNDRED.replace("100.00", "825000.00"))
                .add("storage-restrictions", "B,sanok,2026-01-01 06:00,2026-01-11 06:00,0,100,works")
                .add("storage-orders", "U,B,sanok,long,firm,unbundled,2025-04-15,2026-04-14,,,50");
        uphold("B");

        assertThat(folder.amounts("B", "restriction-credit", "2026-01")).containsExactly("-7824.00 [7.1.1]");
        assertThat(credits("B")).containsExactly("-16430.40 [7.3.1]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0,100,other,yes   | 1 | true
        100,0,other,yes   | 0 | false
        0,100,przesył,yes | 0 | false
        """)
    void theTransmissionOperatorsRestrictionHasItsOwnCauseAndAnotherOnItsDaysIsPointedOut(
            String cut, int ownCredits, boolean warned) {
        folder.add(CREDITS, HUNDRED).add("storage-restrictions", "B,sanok,2026-01-20 06:00,2026-01-24 06:00," + cut);
        uphold("B");

        assertThat(folder.amounts("B", "restriction-credit", "2026-01")).hasSize(ownCredits);
        assertThat(credits("B")).containsExactly("-12.12 [7.3.1]");
        assertThat(folder.remarks("B", "2026-01").contains("it can be credited twice"))
                .isEqualTo(warned);
    }

    private static Stream<String> allShares(RowFolder shared) {
        Stream.of("A", "B", "C")
                .forEach(contract -> shared.add(CLAIMS, "K,%s,2026-02-20,,upheld,2026-03-02".formatted(contract)));
        return Stream.of("A", "B", "C")
                .flatMap(contract -> shared.amounts(contract, "passed-on-credit", "2026-01").stream());
    }

    /** A has 50 × 7 / 48.5 + 90 × 10 / 82.5. */
    @Test
    void eachDirectionIsSharedAmongItsOwnHolders() {
        folder.add(CREDITS, "K,sanok,2026-01-20,2026-01-23,50,90,2026-02-10,2026-02-16");
        Stream.of("A", "B").forEach(this::uphold);

        assertThat(credits("A")).containsExactly("-18.13 [7.3.1]");
        assertThat(credits("B")).containsExactly("-10.91 [7.3.1]");
    }

    /** B has 40 and 10 MWh/h on the two days, of 112.5 and 82.5 in all. */
    @Test
    void capacityCountsForItsOwnDays() {
        folder.add("storage-orders", "U,B,sanok,monthly,firm,unbundled,2026-01-01,2026-01-31,,,,30,2026-01-20")
                .add(CREDITS, "K,sanok,2026-01-20,2026-01-21,,90,2026-02-10,2026-02-16");
        uphold("B");

        assertThat(credits("B")).containsExactly("-23.08 [7.3.1]");
    }

    @Test
    void aCreditIsForOneMonth() {
        assertThat(folder.add(CREDITS, "K,sanok,2025-12-31,2026-01-01,,90,2026-02-10")
                        .faults())
                .singleElement()
                .asString()
                .contains("ends by 2025-12-31");
    }

    @Test
    void daysOfAShutdownAreNotPassedOn() {
        folder.add(CREDITS, HUNDRED).add("storage-shutdowns", "sanok,2026-01-23,2026-01-30,spring");
        uphold("A");

        assertThat(credits("A")).containsExactly("-9.09 [7.3.1, 7.3.6]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2026-03-18,,upheld,2026-03-20            | 1 | ''
        2026-03-19,,upheld,2026-03-20            | 0 | it was due by 2026-03-18
        2026-03-19,2026-02-17,upheld,2026-03-20  | 1 | ''
        2026-03-18,2026-02-10,upheld,2026-03-20  | 1 | ''
        2026-02-20                               | 0 | must be decided by 2026-03-23
        2026-02-20,,refused,2026-03-02,No cut    | 0 | ''
        """)
    void onlyAClaimThatCameInTimeAndIsUpheldIsPaid(String claim, int lines, String remark) {
        folder.add(CREDITS, HUNDRED).add(CLAIMS, "K,A," + claim);

        assertThat(credits("A")).hasSize(lines);
        assertThat(folder.remarks("A", "2026-01")).contains(remark);
    }

    @Test
    void untilCustomersAreToldTheyCannotSeeItAndTheRunGivesTheDeadline() {
        folder.add(CREDITS, "K,sanok,2026-01-20,2026-01-23,,100,2026-02-10");

        assertThat(folder.remarks("A", "2026-01")).endsWith("K by 2026-02-24.");
        assertThat(folder.page("passed-on", "A", "2026-02-20", false)).isEmpty();
        assertThat(folder.page("passed-on", "A", "2026-02-20", true)).isNotEmpty();
    }

    @Test
    void aCustomerCanClaimOnceAndUntilTheDeadlineAndSeesNoOther() {
        folder.add(CREDITS, HUNDRED);

        assertThat(folder.answers("passed-on", "2026-03-18")).containsExactly("K");
        assertThat(folder.answers("passed-on", "2026-03-19")).isEmpty();
        assertThat(folder.add(CLAIMS, "K,A,2026-03-01").answers("passed-on", "2026-03-02"))
                .isEmpty();
        assertThat(folder.page("passed-on", "A", "2026-03-02", false).toString())
                .doesNotContain(Value.plain("B").toString());
    }

    @Test
    void aClaimTouchesTheMonthOfItsCredit() {
        folder.add(CREDITS, HUNDRED).add(CLAIMS, "K,A,2026-03-01");

        assertThat(new Storage()
                        .daysTouched(
                                PassedOnFiles.CLAIMS, GasDay.parse("2026-03-01").period(), folder.rows()))
                .map(GasPeriod::toString)
                .containsExactly("2026-01-20 – 2026-01-23");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "X,A,2026-03-01 | credit",
                "K,A,2026-02-09 | credit",
                "K,A,2026-03-01,,refused,2026-03-02 | reason",
                "K,A,2026-03-01,,upheld | decided"
            })
    void anIncompleteClaimIsRefused(String claim, String column) {
        assertThat(folder.add(CREDITS, HUNDRED).add(CLAIMS, claim).faults())
                .singleElement()
                .asString()
                .startsWith(column + ":");
    }

    private void uphold(String contract) {
        folder.add(CLAIMS, "K,%s,2026-02-20,,upheld,2026-03-02".formatted(contract));
    }

    private List<String> credits(String contract) {
        return folder.amounts(contract, "passed-on-credit", "2026-01");
    }

    /** 14 days from its receipt, 30 from the notice and 30 from the claim; 22 March is a Sunday. */
    @Test
    void eachHolderHasTheDeadlinesThatHaveComeUp() {
        folder.add(CREDITS, HUNDRED).add(CLAIMS, "K,A,2026-02-20,,upheld,2026-03-02", "K,B,2026-03-19");

        assertThat(deadlines())
                .containsExactly(
                        "A OPERATOR [7.3.2] due 2026-02-24, met 2026-02-16",
                        "A CUSTOMER [7.3.3] lapses 2026-03-18, met 2026-02-20",
                        "A OPERATOR [7.3.3] due 2026-03-23, met 2026-03-02",
                        "B OPERATOR [7.3.2] due 2026-02-24, met 2026-02-16",
                        "B CUSTOMER [7.3.3] lapses 2026-03-18, met 2026-03-19",
                        "C OPERATOR [7.3.2] due 2026-02-24, met 2026-02-16",
                        "C CUSTOMER [7.3.3] lapses 2026-03-18");
    }

    @Test
    void aCreditForDaysWithNoTariffHasNoDeadlinesAndCannotBeShared() {
        folder.add(CREDITS, "K,sanok,2026-04-01,2026-04-02,,100,2026-05-10").add(CLAIMS, "K,A,2026-05-11");
        FactRows rows = folder.rows();

        assertThat(deadlines()).isEmpty();
        assertThatThrownBy(() -> new Shares(rows.all(PassedOnFiles.CREDITS).get(0), rows, folder.tariffs()))
                .hasMessage("tariff.none[2026-04-01 – 2026-04-02]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            K,B,2026-02-20                           | TO_CLAIM | It can be claimed until 2026-03-18.
            K,A,2026-02-20                           | CLAIMED  | The claim to credit K must be decided by 2026-03-23.
            K,A,2026-03-19                           | LAPSED   | The claim to credit K earns nothing: it was due by 2026-03-18.
            K,A,2026-02-20,,odrzucony,2026-03-02,No cut | REFUSED  | Reason: No cut
            """)
    void aShareThatIsNotPaidIsKeptWithItsAmountAndTheReason(String claim, Withheld.Standing standing, String reason) {
        Withheld share = folder.add(CREDITS, HUNDRED)
                .add(CLAIMS, claim)
                .price("A", "2026-01")
                .withheld()
                .get(0);

        assertThat(share.standing()).isEqualTo(standing);
        assertThat(english(share.reason())).isEqualTo(reason);
        assertThat(share.lines()).map(Explained::amountAndClause).containsExactly("-12.12 [7.3.1]");
    }

    @Test
    void whoeverHeldNoneOfWhatWasRestrictedHasNoShare() {
        folder.add(CREDITS, "K,sanok,2026-01-20,2026-01-23,100,,2026-02-10,2026-02-16");
        uphold("B");

        assertThat(credits("B")).isEmpty();
        assertThat(folder.remarks("B", "2026-01")).contains("held no firm capacity that was restricted");
        assertThat(folder.remarks("C", "2026-01")).isEmpty();
        assertThat(deadlines()).isNotEmpty().allMatch(deadline -> deadline.startsWith("A "));
    }

    @Test
    void theWorkingNamesTheDirectionAndTheShutdown() {
        folder.add(CREDITS, "K,sanok,2026-01-20,2026-01-23,100,,2026-02-10,2026-02-16")
                .add("storage-shutdowns", "sanok,2026-01-23,2026-01-30,jesienny");
        uphold("A");

        Charge line = folder.line("A", "passed-on-credit", "2026-01");

        assertThat(line.explanation().inputs())
                .extracting(Explanation.Input::symbol)
                .contains("B_z", "M_z1", "ΣM_z");
        assertThat(notes(line)).endsWith("The autumn shutdown, 2026-01-23 – 2026-01-30, earns nothing.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            K,sanok,2026-01-20,2026-01-23,,,2026-02-10               | K,A,2026-02-20                    | injection_pln
            K,sanok,2026-01-20,2026-01-23,,100,2026-02-10,2026-02-09 | K,A,2026-02-20                    | notified
            K,sanok,2026-01-20,2026-01-23,,100,2026-02-10            | K,A,2026-02-20,,,2026-02-21       | outcome
            K,sanok,2026-01-20,2026-01-23,,100,2026-02-10            | K,A,2026-02-20,,upheld,2026-02-19 | decided
            """)
    void stepsOutOfOrderAreRefused(String credit, String claim, String column) {
        assertThat(folder.add(CREDITS, credit).add(CLAIMS, claim).faultyColumns())
                .containsExactly(column);
    }

    @Test
    void aLateClaimIsSavedWithAWarning() {
        assertThat(folder.add(CREDITS, HUNDRED).add(CLAIMS, "K,A,2026-03-19").fileWarnings())
                .containsExactly("claimed: The claim to credit K earns nothing: it was due by 2026-03-18.");
    }

    private List<String> deadlines() {
        return PassedOnCredit.deadlines(folder.rows(), folder.tariffs()).stream()
                .map(Explained::deadline)
                .toList();
    }
}
