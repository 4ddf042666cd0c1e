package pl.taryfa.transmission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransmissionFilesTest {

    private final Portfolio portfolio =
            new Portfolio().point("X", "Ewy,end-user").point("E", "Ewe,border").point("V", "Ewe,virtual");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C,X,daily,firm,2026-03-05,2026-03-05,1       |                        | contract        | unknown-contract
            A,Z,daily,firm,2026-03-05,2026-03-05,1       |                        | point           | point.unknown
            A,V,daily,firm,2026-03-05,2026-03-05,1       |                        | point           | booking.at-virtual-point
            A,E,daily,firm,2026-03-05,2026-03-05,1       | pressure_reduction=yes | point           | booking.reduction-at-entry
            A,X,weekly,firm,2026-03-05,2026-03-05,1      |                        | product         | cell.not-one-of
            A,X,yearly,firm,2026-03-05,2026-03-04,1      |                        | to              | cell.ends-before-start
            A,X,daily,firm,2026-03-05,2026-03-06,1       |                        | to              | booking.past-term
            A,X,monthly,firm,2026-03-05,2026-04-01,1     |                        | to              | booking.past-term
            A,X,quarterly,firm,2026-02-01,2026-04-30,1   |                        | to              | booking.past-term
            A,X,within-day,firm,2026-03-05,2026-03-05,1  |                        | first_hour      | booking.first-hour-missing
            A,X,within-day,firm,2026-03-28,2026-03-28,1  | first_hour=24          | first_hour      | metering.no-such-hour
            A,X,within-day,firm,2026-03-28,2026-03-28,1  | first_hour=0           | first_hour      | metering.no-such-hour
            A,X,daily,firm,2026-03-05,2026-03-05,1       | first_hour=3           | first_hour      | booking.first-hour-unwanted
            A,X,start-up,firm,2026-03-01,2026-03-31,10   |                        | min_kwh_h       | booking.minimum-missing
            A,X,start-up,firm,2026-03-01,2026-03-31,10   | min_kwh_h=11           | min_kwh_h       | booking.minimum-above-maximum
            A,X,monthly,firm,2026-03-01,2026-03-31,10    | min_kwh_h=1            | min_kwh_h       | booking.minimum-unwanted
            A,X,monthly,firm,2026-03-01,2026-03-31,10    | over_nomination=yes    | over_nomination | booking.over-nomination-unwanted
            """)
    void aBookingThatCouldNotHaveBeenMadeIsRefused(String row, String option, String column, String cause) {
        portfolio.booking(row, Objects.requireNonNullElse(option, ""));

        assertThat(faults()).containsExactly("bookings.csv 2 " + column + " " + cause);
    }

    @Test
    void oneBadCellDoesNotHideTheRowsOtherFaults() {
        portfolio.booking("A,Z,within-day,firm,2026-03-05,2026-03-04,abc").flow("A,X,2026-03-28,24,-1");

        assertThat(faults())
                .containsExactly(
                        "bookings.csv 2 capacity_kwh_h cell.not-whole",
                        "bookings.csv 2 point point.unknown",
                        "bookings.csv 2 to cell.ends-before-start",
                        "bookings.csv 2 first_hour booking.first-hour-missing",
                        "metering.csv 2 kwh cell.negative",
                        "metering.csv 2 hour metering.no-such-hour");
    }

    @Test
    void yearlyCapacityMayRunIntoTheNextGasYearWithAWarning() {
        portfolio.booking("A,X,roczny,ciągła,2026-01-01,2026-12-31,1");

        assertThat(faults()).isEmpty();
        assertThat(portfolio.findings().warnings())
                .extracting(warning -> warning.cause().key())
                .containsExactly("booking.past-gas-year");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,X,2026-03-28,24,5 | hour  | metering.no-such-hour
            A,X,2026-10-25,25,5 | hour  | metering.no-such-hour
            A,X,2026-03-01,0,5  | hour  | metering.no-such-hour
            A,X,2026-10-24,25,6 | hour  | metering.hour-twice
            A,X,2026-03-01,1,-5 | kwh   | cell.negative
            A,Z,2026-03-01,1,5  | point | point.unknown
            A,V,2026-03-01,1,5  | point | metering.at-virtual-point
            """)
    void aReadingThatCannotBeIsRefused(String row, String column, String cause) {
        portfolio.flow("A,X,2026-10-24,25,5").flow(row);

        assertThat(faults()).containsExactly("metering.csv 3 " + column + " " + cause);
    }

    @Test
    void onlyExitsAreGroupedAndNoStationHasALimitOfZero() {
        portfolio.point("G", "Ewe,distribution,,City").point("H", "Ewy,distribution,0");

        assertThat(faults())
                .containsExactly(
                        "points.csv 5 point_group point.group-of-entries",
                        "points.csv 6 station_limit_kwh_h point.zero-limit");
    }

    private List<String> faults() {
        return portfolio.findings().faults().stream()
                .map(fault -> "%s %d %s %s"
                        .formatted(
                                fault.file(),
                                fault.row(),
                                fault.column(),
                                fault.cause().key()))
                .toList();
    }
}
