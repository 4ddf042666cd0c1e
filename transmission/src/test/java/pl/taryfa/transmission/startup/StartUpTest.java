package pl.taryfa.transmission.startup;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.common.testing.Explained.formulas;
import static pl.taryfa.common.testing.Explained.quantity;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;
import pl.taryfa.transmission.Portfolio;

/** At Ewy under 1/2027, 1000 kWh/h cost 2436.60 zł for January's 744 hours, and 786.00 zł for ten days. */
class StartUpTest {

    private final Portfolio portfolio = new Portfolio().point("X", "Ewy,end-user,5500");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500  | capacity 2436.60
            1000 | capacity 2436.60
            3000 | capacity 2436.60, start-up-top-up 4873.20
            5000 | capacity 2436.60, start-up-top-up 9746.40
            6000 | capacity 2436.60, start-up-top-up 9746.40, start-up-overrun 7309.80
            """)
    void thePeakIsPaidBetweenTheMinimumAndTheMaximumAndThreefoldAboveIt(long peak, String expected) {
        startUp("2027-01-01").flow("A,X,2027-01-20,3," + peak);

        assertThat(bill()).isEqualTo(expected);
    }

    @Test
    void inAPartMonthTheTopUpTakesTheBookingsHoursAndTheOverrunTheMonths() {
        startUp("2027-01-22").flow("A,X,2027-01-25,3,6000");

        assertThat(bill()).isEqualTo("capacity 786.00, start-up-top-up 3144.00, start-up-overrun 7309.80");
    }

    @Test
    void hoursOutsideTheStartUpAreOrdinaryOnes() {
        startUp("2027-01-22").flow("A,X,2027-01-05,3,100");

        assertThat(bill()).isEqualTo("capacity 786.00, overrun 1461.96");
    }

    @Test
    void flowThatAnotherBookingCoversIsNotPaidTwice() {
        startUp("2027-01-01")
                .booking("A,X,yearly,firm,2026-10-01,2027-09-30,1000")
                .flow("A,X,2027-01-20,3,3000");

        assertThat(bill()).isEqualTo("capacity 2436.60, capacity 2436.60, start-up-top-up 2436.60");
    }

    @Test
    void twoStartUpsAtOnceStopTheBill() {
        startUp("2027-01-01");
        startUp("2027-01-22");

        assertThatThrownBy(this::bill).hasMessage("booking.start-ups-overlap[PP-1, PP-2, X]");
    }

    private Portfolio startUp(String from) {
        return portfolio.booking("A,X,start-up,firm," + from + ",2027-02-28,5000", "min_kwh_h=1000");
    }

    private String bill() {
        return portfolio.price("A", "2027-01").charges().stream()
                .map(line -> line.subject().type().code() + " " + line.net())
                .collect(joining(", "));
    }

    /** The peak is 4500 less the other 2000 kWh/h, and 1500 of it are above the minimum for 744 hours. */
    @Test
    void theTopUpAddsItsOwnCapacityToTheExitPosition() {
        startUp("2027-01-01")
                .booking("A,X,yearly,firm,2026-10-01,2027-09-30,2000")
                .flow("A,X,2027-01-20,3,4500");

        Charge line = portfolio.lines(StartUp.TOP_UP, "2027-01").get(0);

        assertThat(line.net()).isEqualTo(Money.of("3654.90"));
        assertThat(quantity(line)).isEqualTo("exit-capacity: 1116 MWh");
        assertThat(formulas(line)).contains("M_max = Q − M_o");
    }
}
