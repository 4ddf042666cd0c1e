package pl.taryfa.transmission.metering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.Portfolio;

/** A holds 1000 kWh/h for the last three hours of gas day 10 January, and the meter read only the first of them. */
class EstimateTest {
    private final Portfolio portfolio = new Portfolio()
            .point("X", "Ewy,end-user")
            .booking("A,X,within-day,firm,2027-01-10,2027-01-10,1000", "first_hour=22", "over_nomination=yes")
            .flow("A,X,2027-01-10,22,700");

    @Test
    void theMissingHoursAreShownByPointAndHour() {
        assertThat(portfolio.usage("2027-01").gapsOf("A"))
                .extracting(gap -> gap.place().code() + " " + gap.time())
                .containsExactly("X 2027-01-11 04:00 – 2027-01-11 06:00");
    }

    @Test
    void aComparablePeriodIsTakenOverHourForHourAndAdjusted() {
        estimate("comparable,2026-01-11 03:00,110")
                .flow("A,X,2026-01-10,22,9999")
                .flow("A,X,2026-01-10,23,805")
                .flow("A,X,2026-01-10,24,1000");

        assertThat(flows()).containsExactly(700L, 886L, 1100L);
        assertThat(portfolio.price("A", "2027-01").holds()).isEmpty();
        assertThat(portfolio.amounts("A", "overrun", "2027-01")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"start-up-top-up", "start-up-overrun", "consented-overrun"})
    void anEstimateIsNoPeakOfAStartUpOrAConsent(String charge) {
        Portfolio estimated = new Portfolio()
                .point("X", "Ewy,end-user")
                .booking("A,X,start-up,firm,2027-01-01,2027-01-31,500", "min_kwh_h=100")
                .flow("A,X,2026-12-01,1,900")
                .flow("A,X,2026-12-01,2,900")
                .rows(
                        "overrun-waivers.csv",
                        "contract,point,from,to,ground,evidence",
                        "A,X,2027-01-10 06:00,2027-01-10 07:00,consent-for-works,Z-1")
                .rows(
                        "estimates.csv",
                        "contract,point,from,to,reason,method,comparable_from",
                        "A,X,2027-01-10 06:00,2027-01-10 08:00,Meter broken,comparable,2026-12-01 06:00");

        assertThat(estimated.amounts("A", charge, "2027-01")).isEmpty();
    }

    @Test
    void anHourThatTheComparablePeriodLacksTooStaysMissing() {
        estimate("comparable,2026-01-11 03:00,").flow("A,X,2026-01-10,23,805");

        assertThat(portfolio.price("A", "2027-01").holds())
                .containsExactly(Text.of("metering.gap", "X", 1, 3, "2027-01-10", 24));
    }

    @Test
    void withNothingComparableTheCapacityStandsInAndIsCreditedLikeAnyGas() {
        estimate("capacity,,")
                .prices("CRG,E,2027-01-10,2027-01-10,0.2")
                .rows("quality.csv", "point,gas_day,h2s_mg_m3", "X,2027-01-10,14");

        assertThat(flows()).containsExactly(700L, 1000L, 1000L);
        assertThat(portfolio.amounts("A", "quality-credit", "2027-01")).containsExactly("-1080.00 [5.3.7, 3.8.2]");
    }

    @Test
    void waivedHoursHoldNothingUpAndCountAsNoGas() {
        estimate("waived,,");

        assertThat(flows()).containsExactly(700L);
        assertThat(portfolio.price("A", "2027-01").holds()).isEmpty();
    }

    private Portfolio estimate(String method) {
        return portfolio.rows(
                "estimates.csv",
                "contract,point,from,to,reason,method,comparable_from,adjustment_percent",
                "A,X,2027-01-11 03:00,2027-01-11 06:00,Meter broken," + method);
    }

    private List<Long> flows() {
        return portfolio.usage("2027-01").placesOf("A").get(0).hours().stream()
                .flatMap(hour -> hour.flow().stream())
                .toList();
    }

    @Test
    void itSaysWhatItRestsOn() {
        Estimate estimate = estimate("comparable,2026-01-11 05:00,110")
                .facts()
                .rows()
                .all(EstimatesFile.FILE)
                .get(0);

        assertThat(estimate.comparableDays().orElseThrow()).hasToString("2026-01-10 – 2026-01-11");
        assertThat(estimate.description())
                .map(Explained::english)
                .containsExactly(
                        "The meter did not register all of 2027-01-11 03:00 – 2027-01-11 06:00.",
                        "Hours without a reading are taken as 110% of those of the period from 2026-01-11 05:00.",
                        "Reason: Meter broken");
    }
}
