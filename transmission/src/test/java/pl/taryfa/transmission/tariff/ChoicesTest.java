package pl.taryfa.transmission.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.Portfolio;
import pl.taryfa.transmission.Transmission;

/** Each question under both of its answers. At 6 × 0.3275 gr, each 100 kWh/h of excess cost 1.965 zł an hour. */
class ChoicesTest {
    private static final String RESTRICTIONS = "contract,point,from,to,allowed_kwh_h,cause,notified";

    private final Portfolio portfolio = new Portfolio().point("X", "Ewy,end-user,20000");

    /** Ten hours in January and four in February, in two rows, with a peak of 1 000 above the limit in February alone. */
    @Test
    void aBreachOverAMonthsEndCanBeBilledOnThePeakOfTheWholeRestriction() {
        portfolio
                .booking("A,X,yearly,firm,2026-10-01,2027-09-30,10000")
                .rows(
                        "restrictions.csv",
                        RESTRICTIONS,
                        "A,X,2027-01-31 20:00,2027-02-01 06:00,4000,works,yes",
                        "A,X,2027-02-01 06:00,2027-02-01 10:00,4000,works,yes")
                .flow("A,X,2027-02-01,1,5000");
        assertThat(amounts("restriction-breach")).isEmpty();
        assertThat(notes("restriction-breach", "2027-02")).endsWith("Each month is billed on its own peak.");

        portfolio.choosing(TransmissionTariff.PEAK_OF_WHOLE_EVENT);

        assertThat(amounts("restriction-breach")).containsExactly("196.50 [4.1.23]");
        assertThat(portfolio.amounts("A", "restriction-breach", "2027-02")).containsExactly("78.60 [4.1.23]");
        assertThat(notes("restriction-breach", "2027-01")).endsWith("on the peak of the whole event.");
    }

    /** 0.3275 × 2 000, the limit less the booking, × 10 h / 100. */
    @Test
    void soCanAConsentUpToItsLimit() {
        portfolio
                .booking("A,X,yearly,firm,2026-10-01,2027-09-30,10000")
                .rows(
                        "overrun-waivers.csv",
                        "contract,point,from,to,ground,evidence,limit_kwh_h",
                        "A,X,2027-01-31 20:00,2027-02-01 06:00,consent-for-works,Z-1,12000",
                        "A,X,2027-02-01 06:00,2027-02-01 10:00,consent-for-works,Z-1,12000")
                .flow("A,X,2027-02-01,1,13000");
        assertThat(amounts("consented-overrun")).isEmpty();

        portfolio.choosing(TransmissionTariff.PEAK_OF_WHOLE_EVENT);

        assertThat(amounts("consented-overrun")).containsExactly("65.50 [4.1.22]");
    }

    @Test
    void anInterruptionThatWasNotNotifiedCanBeSparedAndThenLeavesItsOverrun() {
        portfolio
                .booking("A,X,yearly,interruptible,2026-10-01,2027-09-30,10000")
                .rows(
                        "restrictions.csv",
                        RESTRICTIONS,
                        "A,X,2027-01-10 08:00,2027-01-10 18:00,10000,interruption,no",
                        "A,X,2027-01-11 08:00,2027-01-11 18:00,0,interruption,yes")
                .flow("A,X,2027-01-10,3,10100")
                .flow("A,X,2027-01-11,3,200");
        assertThat(amounts("interruption-breach")).containsExactly("1461.96 [10.3.8-9]", "2923.92 [10.3.8-9]");
        assertThat(notes("interruption-breach", "2027-01")).endsWith("whether or not the user was notified.");
        assertThat(amounts("overrun")).isEmpty();

        portfolio.choosing(TransmissionTariff.INTERRUPTION_NEEDS_NOTICE);

        assertThat(amounts("interruption-breach")).containsExactly("2923.92 [10.3.8-9]");
        assertThat(amounts("overrun")).containsExactly("1461.96 [4.1.14]");
        assertThat(notes("overrun", "2027-01")).endsWith("only if the user was notified.");
        assertThat(portfolio.price("A", "2027-01").warnings())
                .extracting(Text::key)
                .containsExactly("restriction.not-notified");
    }

    /** 0.0403 × 744 / 100 on 1 000 and on 5 000 kWh/h, and ten of those hours credited. */
    @Test
    void aStartUpsPressureReductionCanFollowItsBilledPeakAtTheSecondStage() {
        portfolio
                .booking("A,X,start-up,firm,2027-01-01,2027-01-31,5000", "min_kwh_h=1000", "pressure_reduction=yes")
                .rows("restrictions.csv", RESTRICTIONS, "A,X,2027-01-10 08:00,2027-01-10 18:00,0,works,yes")
                .flow("A,X,2027-01-20,1,6000");
        assertThat(amounts("pressure-reduction")).containsExactly("299.83 [8.2.2]");
        assertThat(notes("pressure-reduction", "2027-01")).endsWith("on the minimum capacity (PPRmin).");
        assertThat(amounts("reduction-credit")).containsExactly("-4.03 [8.2.5, 5.2.1.1]");

        portfolio.choosing(TransmissionTariff.REDUCTION_ON_START_UP_PEAK);

        assertThat(amounts("pressure-reduction")).containsExactly("299.83 [8.2.2]", "1199.33 [8.2.2, 4.3.2.1]");
        assertThat(Stage.BASIC.among(portfolio.price("A", "2027-01").charges())).hasSize(2);
        assertThat(amounts("reduction-credit")).containsExactly("-20.15 [8.2.5, 5.2.1.1]");
    }

    @Test
    void overrunsOfDayProductsCanBeChargedOnceOnTheLargest() {
        portfolio
                .booking("A,X,daily,firm,2027-01-10,2027-01-10,1000", "over_nomination=yes")
                .booking("A,X,within-day,firm,2027-01-11,2027-01-11,1000", "over_nomination=yes", "first_hour=15")
                .flow("A,X,2027-01-10,3,1100")
                .flow("A,X,2027-01-11,20,1200");
        assertThat(amounts("overrun")).containsExactly("47.16 [4.1.15, 4.1.28]", "39.30 [4.1.15, 4.1.28]");
        assertThat(notes("overrun", "2027-01")).endsWith("Each gas day with an excess pays its own overrun.");

        portfolio.choosing(TransmissionTariff.DAILY_OVERRUNS_ONCE);

        assertThat(amounts("overrun")).containsExactly("39.30 [4.1.15, 4.1.28]");
    }

    @Test
    void theRoundedDiscountAndOverrunsByTheDayAreNamedOnTheirLinesToo() {
        portfolio.booking("A,X,daily,interruptible,2026-03-10,2026-03-10,1000").flow("A,X,2026-03-10,3,1100");

        assertThat(notes("capacity", "2026-03")).endsWith("The discounted rate is rounded (decimal places: 4).");
        assertThat(notes("overrun", "2026-03")).endsWith("for the day, however they were booked.");
    }

    @Test
    void aLineThatNoAnswerAltersSaysNothingOfThem() {
        portfolio
                .booking("A,X,yearly,firm,2026-10-01,2027-09-30,10000", "pressure_reduction=yes")
                .rows("restrictions.csv", RESTRICTIONS, "A,X,2027-01-10 08:00,2027-01-10 18:00,4000,works,yes")
                .flow("A,X,2027-01-10,3,10100");

        assertThat(portfolio.price("A", "2027-01").charges())
                .hasSize(6)
                .flatMap(line -> line.explanation().notes())
                .extracting(Text::key)
                .doesNotContain("note.reading");
    }

    @Test
    void everyQuestionHasItsWordsAndItsClauseInEveryShippedVersion() {
        for (TariffVersion version : portfolio.tariffs().versions()) {
            for (TariffChoice choice : new Transmission().tariffChoices()) {
                Explained.require(choice.question());
                Explained.require(choice.background());
                choice.answersIn(version).forEach(answer -> Explained.require(answer.words()));
                assertThat(choice.answersIn(version))
                        .filteredOn(TariffChoice.Answer::chosen)
                        .hasSize(1);
                assertThat(choice.clauseIn(version)).containsPattern("^\\d");
                assertThat(choice.isSecondIn(choice.reversedIn(version))).isNotEqualTo(choice.isSecondIn(version));
            }
        }
    }

    private List<String> amounts(String code) {
        return portfolio.amounts("A", code, "2027-01");
    }

    private String notes(String code, String month) {
        return portfolio.price("A", month).charges().stream()
                .filter(line -> line.subject().type().code().equals(code))
                .findFirst()
                .map(line -> String.join(" ", Explained.notes(line)))
                .orElseThrow();
    }
}
