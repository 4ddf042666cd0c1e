package pl.taryfa.transmission.waivers;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.common.testing.Explained.notes;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.transmission.Portfolio;

/** A holds 1000 kWh/h. An excess of 100 kWh/h costs 1461.96 zł for January. */
class WaiverTest {
    private final Portfolio portfolio =
            new Portfolio().point("X", "Ewy,distribution").booking("A,X,yearly,firm,2026-10-01,2027-09-30,1000");

    @ParameterizedTest
    @ValueSource(strings = {"distribution-failure", "distribution-works", "force-majeure"})
    void aWaivedExcessIsFreeAndTheNextLargestIsCharged(String ground) {
        waive(ground + ",").flow("A,X,2027-01-10,3,5000").flow("A,X,2027-01-10,13,1100");

        assertThat(amounts("overrun")).containsExactly("1461.96 [4.1.14, 4.1.19]");
        assertThat(amounts("consented-overrun")).isEmpty();
    }

    @Test
    void underConsentThePeakIsPaidAsCapacityForTheConsentsHours() {
        waive("consent-for-works,").flow("A,X,2027-01-10,3,3000").flow("A,X,2027-01-10,4,1500");

        // 0.3275 × 2000 × 10 / 100
        assertThat(amounts("consented-overrun")).containsExactly("65.50 [4.1.22]");
        assertThat(amounts("overrun")).isEmpty();
    }

    @Test
    void flowAboveTheAgreedLimitIsStillAnOverrun() {
        waive("consent-for-works,3000").flow("A,X,2027-01-10,3,3100");

        assertThat(amounts("consented-overrun")).containsExactly("65.50 [4.1.22]");
        assertThat(amounts("overrun")).containsExactly("1461.96 [4.1.14, 4.1.22]");
    }

    @Test
    void aConsentThatWasNotNeededCostsNothing() {
        waive("consent-for-restriction,").flow("A,X,2027-01-10,3,900");

        assertThat(portfolio.price("A", "2027-01").charges())
                .extracting(Charge::stage)
                .containsExactly(Stage.BASIC);
    }

    private Portfolio waive(String groundAndLimit) {
        return portfolio.rows(
                "overrun-waivers.csv",
                "contract,point,from,to,evidence,ground,limit_kwh_h",
                "A,X,2027-01-10 08:00,2027-01-10 18:00,Report 3/2027," + groundAndLimit);
    }

    private List<String> amounts(String code) {
        return portfolio.amounts("A", code, "2027-01");
    }

    @Test
    void theLineNamesTheConsentItsLimitAndItsEvidence() {
        waive("consent-for-works,3000").flow("A,X,2027-01-10,3,3000");

        assertThat(notes(portfolio.price("A", "2027-01").charges().get(1)))
                .containsSequence(
                        "The operator consented to an overrun in 2027-01-10 08:00 – 2027-01-10 18:00, for an adjacent operator’s works.",
                        "The consent is for up to 3 000 kWh/h.",
                        "Evidence: Report 3/2027");
    }

    @Test
    void aWaiverIsForItsOwnPointAlone() {
        waive("force-majeure,")
                .point("Y", "Ewy,distribution")
                .booking("A,Y,yearly,firm,2026-10-01,2027-09-30,1000")
                .flow("A,Y,2027-01-10,3,1100");

        assertThat(amounts("overrun")).containsExactly("1461.96 [4.1.14]");
    }
}
