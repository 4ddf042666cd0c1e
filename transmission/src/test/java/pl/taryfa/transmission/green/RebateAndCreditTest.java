package pl.taryfa.transmission.green;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.transmission.Portfolio;

/** At a biomethane plant 10 000 kWh/h cost 62.63 zł an hour, or 46 596.72 zł for January. All 1 000 kWh flow on the 5th. */
class RebateAndCreditTest {
    private static final String CERTIFICATES = "certificate,contract,point,month,gas,kwh,submitted";

    private final Portfolio portfolio =
            new Portfolio().point("P", "Ewe,production").flow("A,P,2027-01-05,1,1000");

    /** Ten days without capacity earn 15 031.20, which leaves 31 565.52. */
    @ParameterizedTest
    @CsvSource({"500, -23298.36", "700, -31565.52", "1000, -31565.52"})
    void theCreditStandsWholeAndTheRebateStopsAtWhatIsLeft(int certified, String rebate) {
        restricted()
                .rows(
                        "green-certificates.csv",
                        CERTIFICATES,
                        "C,A,P,2027-01,renewable,%d,2027-02-10".formatted(certified));

        assertThat(amounts("restriction-credit")).containsExactly("-15031.20 [5.2.1.1]");
        assertThat(amounts("green-rebate")).containsExactly(rebate + " [4.1.29.1]");
    }

    @Test
    void theCertificateThatCameLastTakesWhatTheOthersLeave() {
        restricted()
                .rows(
                        "green-certificates.csv",
                        CERTIFICATES,
                        "C1,A,P,2027-01,renewable,500,2027-03-10",
                        "C2,A,P,2027-01,renewable,500,2027-02-10");

        assertThat(amounts("green-rebate")).containsExactly("-23298.36 [4.1.29.1]", "-8267.16 [4.1.29.1]");
        assertThat(Explained.formulas(
                        portfolio.lines(GreenRebate.REBATE.type(), "2027-01").get(1)))
                .startsWith("B_lim = −min(abs(R_ZDO); O_left)");
    }

    @Test
    void theCreditOnAnotherBookingsFeeTakesNothingFromTheRebate() {
        restricted()
                .booking("A,P,monthly,firm,2027-01-01,2027-01-31,10000")
                .rows("green-certificates.csv", CERTIFICATES, "C,A,P,2027-01,renewable,1000,2027-02-10");

        assertThat(amounts("green-rebate")).containsExactly("-31565.52 [4.1.29.1]");
    }

    @Test
    void aCreditThatAClerkExcludesLeavesTheWholeRebate() {
        restricted()
                .rows("green-certificates.csv", CERTIFICATES, "C,A,P,2027-01,renewable,1000,2027-02-10")
                .rows(
                        "line-decisions.csv",
                        "contract,month,charge,place,from,decision,reason",
                        "A,2027-01,restriction-credit,P,2027-01-10 06:00,excluded,The plant stood still");

        assertThat(amounts("green-rebate")).containsExactly("-46596.72 [4.1.29.1]");
    }

    /** 75% of 465.97 on the minimum, and of a top-up of 4 193.70 to the peak or of 3 261.77 to the maximum. */
    @ParameterizedTest
    @CsvSource({"firm, 5000, -3494.75 [4.1.29.1]", "firm, 800, -2795.81 [4.1.29.1]", "interruptible, 5000,"})
    void aFirmStartUpEarnsItOnItsFeeWithTheTopUpButNotOnItsOverrun(String basis, int most, String rebate) {
        portfolio
                .booking("A,P,start-up,%s,2027-01-01,2027-01-31,%d".formatted(basis, most), "min_kwh_h=100")
                .rows("green-certificates.csv", CERTIFICATES, "C,A,P,2027-01,low-carbon,1000,2027-02-10");

        assertThat(amounts("green-rebate")).isEqualTo(Stream.ofNullable(rebate).toList());
    }

    private Portfolio restricted() {
        return portfolio
                .booking("A,P,yearly,firm,2026-10-01,2027-09-30,10000")
                .rows(
                        "restrictions.csv",
                        "contract,point,from,to,allowed_kwh_h,cause,notified",
                        "A,P,2027-01-10 06:00,2027-01-20 06:00,0,works,yes");
    }

    private List<String> amounts(String code) {
        return portfolio.amounts("A", code, "2027-01");
    }
}
