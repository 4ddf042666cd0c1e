package pl.taryfa.transmission;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointsFile;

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

        assertThat(portfolio.faults()).containsExactly("bookings.csv 2 " + column + " " + cause);
    }

    @Test
    void oneBadCellDoesNotHideTheRowsOtherFaults() {
        portfolio.booking("A,Z,within-day,firm,2026-03-05,2026-03-04,abc").flow("A,X,2026-03-28,24,-1");

        assertThat(portfolio.faults())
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

        assertThat(portfolio.faults()).isEmpty();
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
            A,V,2026-03-01,1,5  | point | point.not-physical
            """)
    void aReadingThatCannotBeIsRefused(String row, String column, String cause) {
        portfolio.flow("A,X,2026-10-24,25,5").flow(row);

        assertThat(portfolio.faults()).containsExactly("metering.csv 3 " + column + " " + cause);
    }

    @Test
    void aCalorificValueThatLooksLikeASlipIsWarnedOf() {
        portfolio.rows("quality.csv", headerOf("quality"), "X,2027-01-05,1.12", "X,2027-01-06,8");

        assertThat(portfolio.findings().warnings())
                .extracting(Finding::cause)
                .containsExactly(Text.of("quality.very-low", "1.12"));
    }

    @Test
    void aStorageRateAtAnotherKindOfPointIsWarnedOf() {
        portfolio.point("S", "Ewy PMG,end-user").point("T", "Ewy PMG,storage");

        assertThat(portfolio.findings().warnings())
                .extracting(Finding::cause)
                .containsExactly(Text.of("point.storage-mismatch", "Ewy PMG"));
    }

    @Test
    void onlyExitsAreGroupedAndNoStationHasALimitOfZero() {
        portfolio.point("G", "Ewe,distribution,,City").point("H", "Ewy,distribution,0");

        assertThat(portfolio.faults())
                .containsExactly(
                        "points.csv 5 point_group point.group-of-entries",
                        "points.csv 6 station_limit_kwh_h point.zero-limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            restrictions        | A,X,2027-01-05 10:00,2027-01-05 10:00,0,works,yes               | to cell.time-not-after-start
            restrictions        | A,X,2027-03-28 02:30,2027-03-28 10:00,0,works,yes               | from cell.skipped-time
            restrictions        | A,V,2027-01-05 10:00,2027-01-05 12:00,0,works,yes               | point point.not-physical
            restrictions        | A,X,2027-01-05 10:00,2027-01-05 12:00,0,other,yes,own-overrun   | reason cell.needed-for
            restrictions        | A,X,2027-01-05 10:00,2027-01-05 12:00,0,works,yes,own-overrun,x | exclusion restriction.exclusion-misfit
            estimates           | A,X,2027-01-05 10:30,2027-01-05 12:00,capacity,,,x              | from metering.not-a-full-hour
            estimates           | A,X,2027-01-05 10:00,2027-01-05 12:00,comparable,,,x            | comparable_from cell.needed-for
            estimates           | A,X,2027-01-05 10:00,2027-01-05 12:00,waived,,,                 | reason cell.empty
            overrun-waivers     | A,X,2027-01-05 10:00,2027-01-05 12:00,force-majeure,5,x         | limit_kwh_h cell.unwanted-for
            quality             | X,2027-01-05,38                                                 | calorific_kwh_m3 quality.implausible
            quality             | X,2027-01-05,0                                                  | calorific_kwh_m3 quality.zero
            quality             | X,2027-01-05,,,,,270                                            | dew_point_c quality.implausible
            allocations         | C,X,2027-01-05,1                                                | contract unknown-contract
            allocations         | A,Z,2027-01-05,1                                                | point point.unknown
            capacity-forecasts  | A,X,2027-02-01,1                                                | quarter forecast.not-a-quarter
            capacity-forecasts  | A,E,2027-01-01,1                                                | point point.not-an-exit
            forecast-cuts       | A,X,2029-01-01,R+2,100,100,2027-07-05                           | reduced_kwh_h forecast.not-lower
            entry-charges       | N-1,A,X,2027-01-05,pressure,10,x                                | point point.not-an-entry
            entry-charges       | N-1,A,E,2027-01-05,pressure,1.500,x                             | amount_pln cell.ambiguous-number
            entry-charges       | N-1,A,E,2027-01-05,pressure,1.5001,x                            | amount_pln cell.not-money
            green-certificates  | C-1,A,E,2027-01,renewable,1,2027-02-01                          | point green.not-offered
            compression         | A,E,2027-01-05,2027-01-04                                       | to cell.ends-before-start
            compressor-fuel     | A,E,2027-01,10,4,3                                              | work_kwh cell.above
            illegal-offtakes    | N-1,A,X,2027-01-09,2027-01-05 10:00,2027-01-06 10:00,appliances | appliances_m3_h cell.needed-for
            connections         | P-1,A,X,new,,2027-01-05,10                                      | agreed cell.needed-for
            connections         | P-1,A,Z,rebuilt,,2027-01-05,10                                  | point point.unknown
            services            | U-1,A,X,suspension,2027-01-05,10                                | cost_pln cell.unwanted-for
            services            | U-1,A,X,meter-check,2027-01-05,10                               | finding cell.needed-for
            services            | U-1,A,X,meter-replacement,2027-01-05,10                         | device_pln cell.needed-for
            services            | U-1,A,X,suspension-revoked,2027-01-05,,,,2027-01-05 10:00       | planned cell.needed-for
            services            | U-1,A,X,suspension-revoked,2027-01-05,,,2027-01-05 10:00        | revoked cell.needed-for
            services            | U-1,A,X,laboratory,2027-01-05,10,,,,sound,,,user                | requested_by cell.needed-for
            services            | U-1,A,X,laboratory,2027-01-05,10,,,,sound,,user                 | paid_by cell.needed-for
            services            | U-1,A,X,quality-test,2027-01-05,10,,,,sound,yes                 | own_meter cell.unwanted-for
            services            | U-1,A,X,agreed,2027-01-05,10                                    | description cell.needed-for
            connections         | P-1,A,X,rebuilt,,2027-01-05,10,50                               | share_percent cell.unwanted-for
            connections         | P-1,A,X,new,2027-01-06,2027-01-05,10                            | completed cell.ends-before-start
            illegal-offtakes    | N-1,A,X,2027-01-09,2027-01-05 10:00,2027-01-06 10:00,comparable | comparable_kwh cell.needed-for
            illegal-offtakes    | N-1,A,X,2027-01-09,2027-01-05 10:00,2027-01-06 10:00,capacity   | capacity_kwh_h cell.needed-for
            estimates           | A,X,2027-01-05 10:00,2027-01-05 12:00,capacity,,110,x           | adjustment_percent cell.unwanted-for
            estimates           | A,X,2027-01-05 10:00,2027-01-05 12:00,comparable,2026-01-05 10:00,1001,x | adjustment_percent cell.above
            forecast-cuts       | A,X,2029-02-01,R+2,100,50,2027-07-05                            | quarter forecast.not-a-quarter
            compressor-fuel     | A,X,2027-01,10,3,3                                              | point point.not-an-entry
            service-credits     | B-1,A,h,2027-01-05                                              | until cell.needed-for
            service-credits     | B-1,A,h,2027-01-05,2027-01-04                                   | until cell.ends-before-start
            """)
    void aRowThatCannotBeRightIsRefusedAtItsCell(String name, String row, String fault) {
        portfolio.rows(name + ".csv", headerOf(name), row);

        assertThat(portfolio.faults()).containsExactly("%s.csv 2 %s".formatted(name, fault));
    }

    @Test
    void restrictionsOfOneMeterMayMeetButNotOverlapUnlessOneIsCancelled() {
        portfolio.rows(
                "restrictions.csv",
                headerOf("restrictions"),
                "A,X,2027-01-05 10:00,2027-01-05 14:00,0,works,yes",
                "A,X,2027-01-05 14:00,2027-01-05 16:00,0,works,yes",
                "B,X,2027-01-05 10:00,2027-01-05 14:00,0,works,yes",
                "A,X,2027-01-05 11:00,2027-01-05 12:00,0,works,yes,,,yes",
                "A,X,2027-01-05 15:59,2027-01-05 18:00,0,failure,yes");

        assertThat(portfolio.faults()).containsExactly("restrictions.csv 6 from table.overlaps");
    }

    @Test
    void aDayHasOnePriceAndOnlyTheNeutralityRateMayBeNegative() {
        portfolio.prices(
                "CRG,E,2027-01-01,2027-01-10,0.2",
                "CRG,E,2027-01-10,2027-01-31,0.3",
                "KCK,E,2027-01-01,2027-01-01,-0.2",
                "SNF,E,2027-01-01,2027-01-31,-0.2",
                "KCS,,2027-01-01,2027-01-01,0.2");

        assertThat(portfolio.faults())
                .containsExactlyInAnyOrder(
                        "prices.csv 3 from table.overlaps",
                        "prices.csv 4 value cell.negative",
                        "prices.csv 6 area cell.needed-for");
    }

    private static String headerOf(String name) {
        return TransmissionFiles.LAYOUTS.stream()
                .filter(layout -> layout.name().equals(name))
                .flatMap(layout -> layout.columns().stream())
                .map(Column::name)
                .collect(joining(","));
    }

    /** 5 July 2027 is in the gas year that began in 2026, and January 2029 in that of 2028. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quality         | X,2027-01-05,20,,,,100                                                  | ''
            quality         | X,2027-01-05,7                                                          | ''
            estimates       | A,X,2027-01-05 10:00,2027-01-05 12:00,comparable,2026-01-05 10:00,1000,x | ''
            compressor-fuel | A,E,2027-01,10,3,3                                                      | ''
            forecast-cuts   | A,X,2029-01-01,R+2,100,99,2027-07-05                                    | ''
            forecast-cuts   | A,X,2029-10-01,R+2,100,99,2027-07-05                                    | forecast.other-year[3, R+2]
            """)
    void aRowAtTheEdgeOfWhatCanBeIsAccepted(String name, String row, String warning) {
        portfolio.rows(name + ".csv", headerOf(name), row);

        assertThat(portfolio.faults()).isEmpty();
        assertThat(portfolio.findings().warnings().stream()
                        .map(found -> found.cause().key() + found.cause().args())
                        .collect(joining()))
                .isEqualTo(warning);
    }

    @Test
    void onlyAStoragePointServesAStorageGroupAndOnlyDistributionIsPooledWithoutAWarning() {
        portfolio
                .point("G", "Ewy,end-user,,City")
                .point("H", "Ewy,dystrybucja,,City")
                .point("S", "Ewy,end-user,,,Sanok");

        assertThat(portfolio.faults()).containsExactly("points.csv 7 storage_group cell.unwanted-for");
        assertThat(portfolio.findings().warnings())
                .extracting(Finding::row, Finding::cause)
                .containsExactly(tuple(5L, Text.of("point.group-not-distribution")));
    }

    @Test
    void aPointIsWrittenAsItWasRead() {
        Point point = portfolio
                .point("H", "Ewy,distribution,5000,City")
                .facts()
                .points()
                .get("H");

        assertThat(new LaidOut(PointsFile.LAYOUT, PointsFile.written(point))
                        .cells()
                        .values())
                .containsExactly("H", "Station", "Ewy", "distribution", "5000", "City", "");
    }
}
