package pl.taryfa.regasification.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.regasification.Regasification;
import pl.taryfa.regasification.restrictions.RestrictionsFile;

/** On some days A's stock is 1 000 MWh above the programme, which costs 399.30 zł a day. */
class ForcedStockTest {
    private static final String FAILURE = "A,2026-01-10 08:00,2026-01-11 20:00,0,failure";

    private final RowFolder folder =
            new RowFolder(new Regasification()).add("lng-orders", "R,A,regasification,2026-01-01,2026-12-31,100");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2026-01-10 | 2026-01-10 | 2026-01-10: 399.30
        2026-01-08 | 2026-01-20 | 2026-01-10 – 2026-01-20: 4392.30
        2026-01-14 | 2026-01-16 | 2026-01-14 – 2026-01-16: 1197.90
        2026-01-15 | 2026-01-16 |
        2026-01-05 | 2026-01-09 |
        """)
    void daysDuringOrJustAfterTheTerminalsRestrictionAreInDoubtForAsLongAsTheStockStaysHigh(
            String from, String to, String doubt) {
        above(from, to).add("lng-restrictions", FAILURE);

        assertThat(doubts("2026-01")).isEqualTo(Stream.ofNullable(doubt).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"works | 1", "other | 1", "port | 0", "external | 0", "customer | 0", "failure,No real cut | 0"})
    void onlyTheTerminalsOwnRestrictionRaisesIt(String cause, int count) {
        above("2026-01-10", "2026-01-11").add("lng-restrictions", FAILURE.replace("failure", cause));

        assertThat(doubts("2026-01")).hasSize(count);
    }

    @Test
    void itGoesOnIntoTheNextMonthWhichTheRestrictionThereforeTouches() {
        above("2026-01-11", "2026-02-02").add("lng-restrictions", FAILURE);

        assertThat(doubts("2026-02")).containsExactly("2026-02-01 – 2026-02-02: 798.60");
        assertThat(new Regasification()
                        .daysTouched(
                                RestrictionsFile.FILE,
                                GasDay.parse("2026-01-10").period(),
                                folder.rows()))
                .contains(GasDay.parse("2026-02-02").period());
    }

    @Test
    void excludingItLeavesTheMonthsOtherDaysOnTheBill() {
        above("2026-01-02", "2026-01-03");
        above("2026-01-10", "2026-01-12").add("lng-restrictions", FAILURE);
        assertThat(folder.amounts("A", "extended-storage", "2026-01")).containsExactly("1996.50 [6.4]");

        folder.add(
                "lng-line-decisions",
                "A,2026-01,extended-storage,terminal,2026-01-10 06:00,excluded,Our failure,1197.90");

        Charge rest = folder.line("A", "extended-storage", "2026-01");
        assertThat(rest.net()).hasToString("798.60");
        assertThat(Explained.notes(rest))
                .endsWith("The operator has excluded 1 197.90 zł for 2026-01-10 – 2026-01-12. Reason: Our failure");
    }

    private RowFolder above(String from, String to) {
        new GasPeriod(GasDay.parse(from), GasDay.parse(to))
                .days()
                .forEach(day -> folder.add("lng-days", "A,%s,0,,3000000,,2000000".formatted(day)));
        return folder;
    }

    private List<String> doubts(String month) {
        return folder.price("A", month).doubts().stream()
                .map(doubt -> doubt.subject().period() + ": " + doubt.amount())
                .toList();
    }
}
