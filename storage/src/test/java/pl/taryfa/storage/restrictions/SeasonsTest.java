package pl.taryfa.storage.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Doubt;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.storage.Storage;

/** 744 bundles at GIM Sanok cost 764 zł an hour in a month of 744, of which 27% is for injection and 40% for withdrawal. */
class SeasonsTest {
    private static final String DECISION = "A,2026-01,restriction-credit,sanok,2026-01-10 08:00,";

    private final RowFolder folder = new RowFolder(new Storage())
            .add(
                    "storage-orders",
                    "P,A,sanok,long,firm,bundle,2025-04-15,2026-04-14,744",
                    "Q,A,kawerna,long,firm,bundle,2025-04-15,2026-04-14,744");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sanok   | 2026-01-10 | 100,0 |                              | true
        sanok   | 2026-01-10 | 0,100 |                              | false
        sanok   | 2025-08-10 | 0,100 |                              | true
        sanok   | 2025-08-10 | 100,0 |                              | false
        sanok   | 2025-10-20 | 100,0 |                              | false
        sanok   | 2025-10-20 | 100,0 | 2025-10-01,2025-10-10,autumn | true
        sanok   | 2025-10-20 | 0,100 | 2025-10-25,2025-11-05,autumn | true
        sanok   | 2026-03-25 | 100,0 | 2026-03-10,2026-03-20,spring | false
        sanok   | 2026-01-10 | 100,0 | 2025-04-01,2025-04-14,spring | true
        kawerna | 2026-01-10 | 100,0 |                              | false
        kawerna | 2026-01-10 | 100,0 | 2026-04-01,2026-04-14,spring | true
        """)
    void theNearestShutdownOrElseTheCalendarTellsTheSeason(
            String facility, String day, String cuts, String shutdown, boolean doubted) {
        folder.add("storage-restrictions", "A,%1$s,%2$s 08:00,%2$s 18:00,%3$s,works".formatted(facility, day, cuts));
        Stream.ofNullable(shutdown).forEach(days -> folder.add("storage-shutdowns", facility + "," + days));

        ContractCharges priced = folder.price("A", day.substring(0, 7));

        assertThat(priced.doubts()).hasSize(doubted ? 1 : 0);
        assertThat(priced.warnings()).hasSameSizeAs(priced.doubts());
        assertThat(folder.amounts("A", "restriction-credit", day.substring(0, 7)))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        100,100 | confirmed,Reverse flow was agreed,2062.80 | -5118.80 [7.1.1]
        100,100 | excluded,Out of season,2062.80            | -3056.00 [7.1.1]
        100,0   | excluded,Out of season,                   |
        100,0   | excluded,Out of season,1.00               | -2062.80 [7.1.1]
        """)
    void excludingItTakesOffOnlyTheDirectionThatWasOutOfSeason(String cuts, String decision, String credit) {
        restrict(cuts + ",works").add("storage-line-decisions", DECISION + decision);

        assertThat(folder.amounts("A", "restriction-credit", "2026-01"))
                .isEqualTo(Stream.ofNullable(credit).toList());
    }

    @Test
    void aCreditThatWaitsForAClaimIsInDoubtToo() {
        assertThat(restrict("100,0,other").price("A", "2026-01").doubts())
                .singleElement()
                .matches(Doubt::isOpen);
    }

    @Test
    void aShutdownTouchesTheRestrictionsThatAreOutOfSeasonAndTheMonthsOfDecisions() {
        FactRows rows = restrict("100,0,works")
                .add("storage-line-decisions", DECISION + "excluded,Out of season")
                .add("storage-restrictions", "A,sanok,2026-02-10 08:00,2026-02-10 18:00,0,100,works")
                .rows();
        GasPeriod spring = GasDay.parse("2026-04-01").period();

        assertThat(new Storage().daysTouched(RestrictionFiles.SHUTDOWNS, spring, rows))
                .containsExactly(
                        spring,
                        GasDay.parse("2026-01-10").period(),
                        GasMonth.parse("2026-01").period());
    }

    @Test
    void aCreditCanBeRefusedWithAReasonButNotOnceItIsUpheld() {
        restrict("0,100,works,,Nothing was nominated");
        assertThat(folder.amounts("A", "restriction-credit", "2026-01")).isEmpty();
        assertThat(folder.price("A", "2026-01").withheld())
                .singleElement()
                .matches(credit -> credit.standing() == Withheld.Standing.REFUSED
                        && Explained.english(credit.reason()).endsWith("Nothing was nominated"));

        folder.add("storage-restrictions", "A,sanok,2026-01-12 08:00,2026-01-12 18:00,0,100,other,yes,No cut");

        assertThat(folder.faultyColumns()).containsExactly("refusal");
    }

    private RowFolder restrict(String rest) {
        return folder.add("storage-restrictions", "A,sanok,2026-01-10 08:00,2026-01-10 18:00," + rest);
    }
}
