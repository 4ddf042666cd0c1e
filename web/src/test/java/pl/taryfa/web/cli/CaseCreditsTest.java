package pl.taryfa.web.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Command;
import pl.taryfa.web.testing.ShippedTariff;

/** The credits that follow from dates alone. A day of delay is 32.73 zł, and 35.61 zł under transmission tariff 1/2027. */
class CaseCreditsTest {
    private static final String CASES = "complaint,contract,kind,received,inspection_ended,answered,done,own_meter";

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheParties() throws IOException {
        Case.named("complaints").copyTo(folder);
        Files.delete(folder.resolve("complaints.csv"));
        Files.delete(folder.resolve("announcements.csv"));
    }

    /** Each duty is met on its last day, and then a day later. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # A working day
            UP-1, complaint,   2026-03-03, 2026-03-17, 32.73
            UP-1, meter-check, 2026-03-03, 2026-03-17, 32.73
            UP-1, laboratory,  2026-03-10, 2026-03-17, 32.73
            UR-1, request,     2026-03-03, 2026-03-17, 32.73
            UM-1, complaint,   2026-03-03, 2026-03-17, 32.73
            # A weekend
            UP-1, complaint,   2026-02-28, 2026-03-16, 32.73
            UP-1, meter-check, 2026-03-01, 2026-03-16, 32.73
            UP-1, laboratory,  2026-03-07, 2026-03-16, 32.73
            UR-1, complaint,   2026-02-28, 2026-03-16, 32.73
            UM-1, complaint,   2026-03-01, 2026-03-16, 32.73
            # 24 December
            UP-1, complaint,   2026-12-10, 2026-12-28, 32.73
            UP-1, meter-check, 2026-12-10, 2026-12-28, 32.73
            UP-1, laboratory,  2027-12-17, 2027-12-27, 35.61
            UR-1, complaint,   2026-12-10, 2026-12-28, 32.73
            UM-1, complaint,   2025-12-10, 2025-12-29, 32.73
            # Easter
            UP-1, complaint,   2027-03-15, 2027-03-30, 35.61
            UP-1, meter-check, 2026-03-22, 2026-04-07, 32.73
            UP-1, laboratory,  2026-03-30, 2026-04-07, 32.73
            UR-1, complaint,   2026-03-21, 2026-04-07, 32.73
            """)
    void theLastDayIsFreeAndTheNextIsPaid(String contract, String kind, String received, LocalDate last, String daily)
            throws IOException {
        String month = last.toString().substring(0, 7);
        String start = String.join(",", "R", contract, kind, received, "");

        write("complaints.csv", CASES, start + "," + last + ",,");
        assertThat(credited(month)).isEqualTo(Money.ZERO);
        write("complaints.csv", CASES, start + "," + last.plusDays(1) + ",,");
        assertThat(credited(month)).isEqualTo(Money.of(daily));
    }

    /** Due on 28 December, and met on 3 January: three days under each tariff. */
    @ParameterizedTest
    @CsvSource({"complaint, 2026-12-14", "meter-check, 2026-12-14", "laboratory, 2026-12-21"})
    void aDelayIntoANewYearsTariffIsPaidAtEachDaysAmount(String kind, String received) throws IOException {
        write("complaints.csv", CASES, "R,UP-1,%s,%s,,2027-01-03,,".formatted(kind, received));

        assertThat(List.of(credited("2026-12"), credited("2027-01")))
                .containsExactly(Money.of("98.19"), Money.of("106.83"));
    }

    /** Due on 17 March, and met on the 22nd: 2 × 32.73 + 3 × 40. */
    @ParameterizedTest
    @CsvSource({"UP-1, TRANSMISSION", "UR-1, REGASIFICATION", "UM-1, STORAGE"})
    void soIsOneIntoATariffThatStartsWithinAMonth(String contract, ActivityKind activity) throws IOException {
        Files.createDirectory(folder.resolve("tariffs"));
        write(
                "tariffs/new.csv",
                ShippedTariff.renamed(activity, "new", "2026-03-20", "2026-03-31")
                        .replace(",32.73,", ",40,"));
        write("complaints.csv", CASES, "R,%s,complaint,2026-03-03,,2026-03-22,,".formatted(contract));

        assertThat(credited("2026-03")).isEqualTo(Money.of("185.46"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Unanswered: 18 to 31 March
            complaint,2026-03-03,,,,                     | 458.22
            # The 14 days count from the inspection's end: 25 and 26 March
            complaint,2026-03-03,2026-03-10,2026-03-26,, | 65.46
            # The meter was sent on the 12th, two days late, and its result may take its time
            laboratory,2026-03-03,,2026-03-30,2026-03-12, | 65.46
            # A customer's own meter has only the 14 days of any request
            laboratory,2026-03-03,,2026-03-18,,yes       | 32.73
            """)
    void whatStartsAndEndsADelay(String row, String credit) throws IOException {
        write("complaints.csv", CASES, "R,UP-1," + row);

        assertThat(credited("2026-03")).isEqualTo(Money.of(credit));
    }

    /** The last days are a Tuesday, a Saturday, Easter Monday and 24 December, and none moves. */
    @ParameterizedTest
    @CsvSource({
        "UP-1, break, 2026-03-17, 2026-03-03, 818.17",
        "UP-1, break, 2026-03-28, 2026-03-14, 818.17",
        "UP-1, break, 2026-04-20, 2026-04-06, 818.17",
        "UP-1, break, 2027-01-07, 2026-12-24, 890.36",
        "UP-1, pressure-change, 2026-03-17, 2026-03-10, 272.72",
        "UP-1, pressure-change, 2026-03-21, 2026-03-14, 272.72",
        "UP-1, pressure-change, 2026-04-13, 2026-04-06, 272.72",
        "UP-1, pressure-change, 2026-12-31, 2026-12-24, 272.72",
        "UP-1, pressure-change, 2027-01-04, 2026-12-28, 296.79",
        "UR-1, break, 2026-03-17, 2026-03-17, 818.17",
        "UM-1, break, 2026-03-17, 2026-03-17, 818.17"
    })
    void noticeIsCountedBackwardsAndPaidForAtTheTariffOfTheBreak(
            String contract, String kind, String begins, LocalDate last, String credit) throws IOException {
        String header = "announcement,contract,kind,places,from,to,announced";
        String row = "O,%s,%s,Stacja,%s 08:00,%s 12:00,".formatted(contract, kind, begins, begins);

        write("announcements.csv", header, row + last);
        assertThat(credited(begins.substring(0, 7))).isEqualTo(Money.ZERO);
        write("announcements.csv", header, row + last.plusDays(1));
        assertThat(credited(begins.substring(0, 7))).isEqualTo(Money.of(credit));
    }

    /** The result came on 2 February, so the right lasts until 4 March. */
    @ParameterizedTest
    @CsvSource({"2026-03-04, refused, 545.45", "2026-03-05, refused, 0", "2026-03-04, upheld, 0"})
    void refusingASecondOpinionThatWasAskedForInTimeIsALapse(String asked, String outcome, String credit)
            throws IOException {
        write(
                "complaints.csv",
                "complaint,contract,kind,event,received,answered,outcome",
                "R,UP-1,second-opinion,2026-02-02,%s,2026-03-09,%s".formatted(asked, outcome));

        assertThat(credited("2026-03")).isEqualTo(Money.of(credit));
    }

    /** 18 to 22 March, of which a clerk has entered two days. */
    @Test
    void daysThatAClerkHasEnteredAreNotPaidTwice() throws IOException {
        write("complaints.csv", CASES, "R,UP-1,complaint,2026-03-03,,2026-03-22,,");
        write("service-credits.csv", "reference,contract,kind,date,until", "R,UP-1,h,2026-03-19,2026-03-20");

        assertThat(credited("2026-03")).isEqualTo(Money.of("163.65"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            R,UP-1,complaint,2026-03-03,,2026-03-02,, | answered
            R,UP-1,complaint,2026-03-03,2026-03-01,,, | inspection_ended
            R,UP-1,complaint,2026-03-03,,,2026-03-04, | done
            R,UR-1,laboratory,2026-03-03,,,,          | kind
            R,UP-7,complaint,2026-03-03,,,,           | contract
            """)
    void aRowThatCannotBeIsNamedByItsColumn(String row, String column) throws IOException {
        write("complaints.csv", CASES, row);

        Command result = calculate("2026-03");

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("complaints.csv", "row 2", column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            complaint,2026-04-30,,,,                            | before its inspection ended
            complaint,,2026-03-04,,,                            | before its inspection ended
            credit-claim,,,upheld,sanok 2026-03-01 08:00,2026-03-01 | no credit matches its ground
            """)
    void aRowThatSeemsToLoseACreditIsPointedOut(String row, String warning) throws IOException {
        write(
                "complaints.csv",
                "complaint,contract,received,answered,kind,inspection_ended,inspection_started,outcome,ground,event",
                "R,UM-1,2026-03-03,2026-03-25," + row);

        assertThat(calculate("2026-03").err()).contains(warning);
    }

    private Money credited(String month) {
        Command result = calculate(month);
        assertThat(result.exitCode()).as(result.err()).isZero();
        return Money.sum(List.copyOf(Case.totals(result.out()).values()), Money::negated);
    }

    private Command calculate(String month) {
        return Command.run("calculate", folder.toString(), "--month", month);
    }

    private void write(String name, String... lines) throws IOException {
        Files.writeString(folder.resolve(name), String.join("\n", lines));
    }
}
