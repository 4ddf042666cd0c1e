package pl.taryfa.transmission.green;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.Portfolio;

/** A's 1000 kWh/h of yearly firm capacity at an entry from production cost 4659.67 zł in January. */
class GreenRebateTest {
    private static final String YEARLY = ",yearly,firm,2026-10-01,2027-09-30,";

    private final Portfolio portfolio =
            new Portfolio().point("B", "Ewe,production").booking("A,B" + YEARLY + 1000);

    @Test
    void theFeeFallsByTheCertifiedShareInFullForRenewableGasAndByThreeQuartersForLowCarbon() {
        certify("C-1,B,renewable,100000,2027-01-20");
        certify("C-2,B,low-carbon,100000,2027-01-20").flow("A,B,2027-01-05,1,400000");

        assertThat(rebates()).containsExactly("-1164.92 [4.1.29.1]", "-873.69 [4.1.29.1]");
    }

    @Test
    void otherProductsAndInterruptibleCapacityEarnNone() {
        certify("C-1,B,renewable,400000,2027-01-20")
                .flow("A,B,2027-01-05,1,400000")
                .booking("A,B,monthly,firm,2027-01-01,2027-01-31,500")
                .booking("A,B,yearly,interruptible,2026-10-01,2027-09-30,500");

        assertThat(rebates()).containsExactly("-4659.67 [4.1.29.1]");
    }

    @Test
    void withNoGasDeliveredTheFullFeeStands() {
        certify("C-1,B,renewable,100000,2027-01-20");

        assertThat(rebates()).isEmpty();
        assertThat(portfolio.price("A", "2027-01").warnings())
                .extracting(Text::key)
                .containsExactly("green.no-gas");
    }

    @Test
    void certificatesForMoreThanWasDeliveredHoldTheSecondStage() {
        certify("C-1,B,renewable,300000,2027-01-20");
        certify("C-2,B,renewable,100001,2027-01-20").flow("A,B,2027-01-05,1,400000");

        assertThat(rebates()).isEmpty();
        assertThat(portfolio.price("A", "2027-01").holds())
                .containsOnlyOnce(Text.of("green.more-than-whole", "B", 400001, 400000));
    }

    @Test
    void atStorageTheGroupsFeesInOneDirectionFallByTheShareOfItsCapacity() {
        portfolio
                .point("S1", "Ewy PMG,storage,,,North")
                .point("S2", "Ewy PMG,storage,,,North")
                .point("S3", "Ewe PMG,storage,,,North")
                .point("S4", "Ewy PMG,storage,,,South")
                .booking("A,S1" + YEARLY + 1000)
                .booking("A,S2" + YEARLY + 3000)
                .booking("A,S3" + YEARLY + 5000)
                .booking("A,S4" + YEARLY + 7000);
        certify("C-1,S1,low-carbon,1488000,2027-01-20");
        allocate("S2,2000000");

        // (487.32 + 1461.96) × 1 488 000 / (4000 × 744)
        assertThat(rebates()).containsExactly("-974.64 [4.1.29.2]");
    }

    @Test
    void atStorageTheRebateStopsAtTheWholeFeeAndNeedsGasToHavePassed() {
        portfolio
                .point("S1", "Ewy PMG,storage")
                .booking("A,S1" + YEARLY + 1000)
                .booking("A,S1,monthly,firm,2027-01-01,2027-01-31,9000");
        certify("C-1,S1,renewable,2000000,2027-01-20");
        assertThat(rebates()).isEmpty();

        allocate("S1,2000000");
        assertThat(rebates()).containsExactly("-487.32 [4.1.29.2]");
    }

    /** Thirty days after April ends is a Sunday. */
    @ParameterizedTest
    @CsvSource({"2027-01-20, 2027-03-02", "2027-04-12, 2027-05-31"})
    void itIsDueThirtyDaysAfterTheMonthInWhichThePapersCame(String submitted, LocalDate due) {
        certify("C-1,B,renewable,100000," + submitted).flow("A,B,2027-01-05,1,400000");

        assertThat(portfolio.lines(GreenRebate.REBATE.type(), "2027-01").get(0).due())
                .contains(due);
    }

    private Portfolio certify(String row) {
        return portfolio.rows(
                "green-certificates.csv", "contract,month,certificate,point,gas,kwh,submitted", "A,2027-01," + row);
    }

    private List<String> rebates() {
        return portfolio.amounts("A", "green-rebate", "2027-01");
    }

    private void allocate(String pointAndKwh) {
        portfolio
                .rows("allocations.csv", "contract,gas_day,point,final_kwh", "A,2027-01-05," + pointAndKwh)
                .prices("KCK,E,2027-01-05,2027-01-05,0.2", "SNF,E,2027-01-01,2027-01-31,0");
    }

    @Test
    void anotherPointsCertificatesDoNotCountAgainstThisOnesGas() {
        portfolio.point("C", "Ewe,production").booking("A,C" + YEARLY + 1000);
        certify("C-1,B,renewable,400000,2027-01-20").flow("A,B,2027-01-05,1,400000");
        certify("C-2,C,renewable,100000,2027-01-20").flow("A,C,2027-01-05,1,200000");

        assertThat(rebates()).containsExactly("-4659.67 [4.1.29.1]", "-2329.84 [4.1.29.1]");
    }

    @Test
    void norDoesGasAllocatedAtAnotherStorageCountForThisOne() {
        portfolio.point("S1", "Ewy PMG,storage").point("S2", "Ewy PMG,storage").booking("A,S1" + YEARLY + 1000);
        certify("C-1,S1,renewable,1000,2027-01-20");
        allocate("S2,2000000");

        assertThat(rebates()).isEmpty();
    }
}
