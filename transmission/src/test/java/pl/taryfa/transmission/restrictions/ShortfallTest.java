package pl.taryfa.transmission.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Doubt;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.Portfolio;

/** A holds 10 000 kWh/h at each of two points of a group. On 10 January N is allowed 4 000, which earns 19.65 zł an hour. */
class ShortfallTest {
    private static final String DECISIONS = "contract,month,charge,place,from,decision,reason,amount_pln";
    private static final String ABOUT = "A,2027-01,restriction-credit,N,2027-01-10 06:00,";

    private final Portfolio portfolio = new Portfolio()
            .point("N", "Ewy,distribution,,G")
            .point("S", "Ewy,distribution,,G")
            .booking("A,N,yearly,firm,2026-10-01,2027-09-30,10000")
            .booking("A,S,yearly,firm,2026-10-01,2027-09-30,10000");

    @ParameterizedTest
    @CsvSource({
        "8000, 8000, 3000, works,",
        "8000, 8000, 4999, works,",
        "8000, 8000, 5000, works, doubt.other-point",
        "4000, 4000, 3000, failure, doubt.no-shortfall",
        "4000, 4000, 10001, other, doubt.other-point",
        "4001, 4000, 3000, works,",
        "4000, 4001, 3000, works,",
        "4000, 4000, 3000, external,"
    })
    void theReadingsAroundItAndAtTheGroupsOtherPointsRaiseTheDoubt(
            int before, int after, int elsewhere, String cause, String doubt) {
        restrict(cause, before, after)
                .flow("A,S", "2027-01-09", "2027-01-09", 3000)
                .flow("A,S", "2027-01-10", "2027-01-10", elsewhere);

        assertThat(price().doubts())
                .map(one -> one.reason().key())
                .isEqualTo(Stream.ofNullable(doubt).toList());
    }

    @Test
    void theUsualFlowIsLookedForBeyondTheRestrictionsThatAdjoin() {
        restrict("works", 0, 0)
                .flow("A,N,2027-01-12,1,9000")
                .rows("restrictions.csv", "", "A,N,2027-01-11 06:00,2027-01-12 06:00,0,failure,yes");

        assertThat(price().doubts()).isEmpty();
    }

    @Test
    void withNoReadingsThereIsNoDoubt() {
        portfolio.rows(
                "restrictions.csv",
                "contract,point,from,to,allowed_kwh_h,cause,notified",
                "A,N,2027-01-10 06:00,2027-01-11 06:00,4000,works,yes");

        assertThat(price().doubts()).isEmpty();
    }

    @Test
    void theReadingsOfTheMonthsBeforeAndAfterCount() {
        portfolio
                .rows(
                        "restrictions.csv",
                        "contract,point,from,to,allowed_kwh_h,cause,notified",
                        "A,N,2027-01-01 06:00,2027-02-01 06:00,4000,works,yes")
                .flow("A,N,2026-12-31,24,3000");
        assertThat(price().doubts()).hasSize(1);

        assertThat(portfolio.flow("A,N,2027-02-01,1,5000").price("A", "2027-01").doubts())
                .isEmpty();
    }

    @Test
    void anOpenDoubtLeavesTheCreditAsItWasWithAWarning() {
        restrict("works", 4000, 4000);

        assertThat(credits()).containsExactly("-471.60 [5.2.1.1]");
        assertThat(price().doubts())
                .singleElement()
                .matches(Doubt::isOpen)
                .extracting(Doubt::amount)
                .hasToString("-471.60");
        assertThat(price().warnings()).extracting(Text::key).containsExactly("doubt.no-shortfall");
    }

    @Test
    void aConfirmedCreditStaysWithNoWarning() {
        restrict("works", 4000, 4000)
                .rows("line-decisions.csv", DECISIONS, ABOUT + "confirmed,The plant had to wait,471.60");

        assertThat(credits()).containsExactly("-471.60 [5.2.1.1]");
        assertThat(price().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"4000", "8000"})
    void anExcludedCreditIsRefusedWithItsReasonWhateverLaterReadingsSuggest(int after) {
        restrict("works", 4000, after).rows("line-decisions.csv", DECISIONS, ABOUT + "excluded,Supply never fell,");

        assertThat(credits()).isEmpty();
        assertThat(price().withheld())
                .singleElement()
                .extracting(credit -> Explained.english(credit.reason()))
                .isEqualTo("The operator has excluded 471.60 zł for 2027-01-10. Reason: Supply never fell");
    }

    @Test
    void aDecisionForAnotherAmountHasLapsed() {
        restrict("works", 4000, 4000)
                .rows("line-decisions.csv", DECISIONS, ABOUT + "excluded,Supply never fell,400.00");

        assertThat(credits()).containsExactly("-471.60 [5.2.1.1]");
        assertThat(price().warnings())
                .extracting(Text::key)
                .containsExactly("doubt.no-shortfall", "doubt.decision-lapsed");
    }

    @Test
    void aDecisionAboutNoLineIsPointedOut() {
        restrict("works", 8000, 8000)
                .rows("line-decisions.csv", DECISIONS, ABOUT.replace("06:00", "07:00") + "excluded,A slip,");

        assertThat(credits()).containsExactly("-471.60 [5.2.1.1]");
        assertThat(price().warnings()).extracting(Text::key).containsExactly("doubt.decides-nothing");
    }

    @Test
    void aDecisionNamesItsChargeByCodeOrByNameAndNoOtherCharge() {
        portfolio.rows(
                "line-decisions.csv",
                DECISIONS,
                ABOUT.replace("restriction-credit", "Bonifikata za ograniczenie") + "excluded,Why,",
                ABOUT.replace("restriction-credit", "overrun") + "excluded,Why,");

        assertThat(portfolio.faults()).containsExactly("line-decisions.csv 3 charge cell.not-one-of");
    }

    private Portfolio restrict(String cause, int before, int after) {
        return portfolio
                .rows(
                        "restrictions.csv",
                        "contract,point,from,to,allowed_kwh_h,cause,notified",
                        "A,N,2027-01-10 06:00,2027-01-11 06:00,4000,%s,yes".formatted(cause))
                .flow("A,N", "2027-01-09", "2027-01-09", before)
                .flow("A,N", "2027-01-10", "2027-01-10", 4000)
                .flow("A,N", "2027-01-11", "2027-01-11", after);
    }

    private ContractCharges price() {
        return portfolio.price("A", "2027-01");
    }

    private List<String> credits() {
        return portfolio.amounts("A", "restriction-credit", "2027-01");
    }
}
