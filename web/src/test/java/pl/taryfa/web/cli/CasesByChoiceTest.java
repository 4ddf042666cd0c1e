package pl.taryfa.web.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.tariff.FlatTariff;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.web.tariffs.Tariffs;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Command;

/** The cases whose amounts depend on the operator, priced from files as the manual says to write them. */
class CasesByChoiceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "over-month-end, 1/2027, peak-of-whole-event",
        "interruption-not-notified, 1/2027, interruption-needs-notice",
        "start-up-reduction, 1/2027, reduction-on-start-up-peak",
        "daily-overruns-once, 19, daily-overruns-once"
    })
    void aTariffWithTheSecondAnswerGivesTheSecondAmounts(String name, String tariff, String question)
            throws IOException {
        Case example = Case.byChoice(name);
        example.copyTo(folder);
        String last = example.months().get(example.months().size() - 1);
        assertThat(Case.totals(calculate(last).out())).isNotEqualTo(example.expected(last));
        TariffVersion shipped = Tariffs.shipped().versions().stream()
                .filter(version -> version.name().equals(tariff))
                .findFirst()
                .orElseThrow();

        Files.writeString(
                Files.createDirectories(folder.resolve("tariffs")).resolve("chosen.csv"),
                FlatTariff.write(shipped) + question + ",,yes,,1.1,\n");

        for (String month : example.months()) {
            assertThat(Case.totals(calculate(month).out())).isEqualTo(example.expected(month));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        credit-without-shortfall         | line-decisions         | UP-1,2027-01,restriction-credit,311,2027-01-10 06:00;UP-2,2027-01,restriction-credit,301,2027-01-10 06:00
        storage-works-off-season         | storage-line-decisions | UM-1,2026-01,restriction-credit,sanok,2026-01-10 06:00
        lng-failure-and-extended-storage | lng-line-decisions     | UR-1,2026-01,extended-storage,terminal,2026-01-29 06:00
        """)
    void aDoubtIsPricedAsBeforeWithAWarningUntilItIsExcluded(String name, String layout, String lines)
            throws IOException {
        Case example = Case.byChoice(name);
        example.copyTo(folder);
        Command open = calculate(example.month());
        assertThat(Case.totals(open.out()))
                .containsAllEntriesOf(example.expected())
                .isNotEqualTo(example.expected());
        assertThat(open.err()).containsPattern("no (credit|extended storage) is due");

        Files.writeString(
                folder.resolve(layout + ".csv"),
                "contract,month,charge,place,from,decision,reason\n"
                        + (lines + ";").replace(";", ",excluded,Not due\n"));

        Command decided = calculate(example.month());
        assertThat(Case.totals(decided.out())).isEqualTo(example.expected());
        assertThat(decided.err()).doesNotContain("is due", "no effect");
    }

    private Command calculate(String month) {
        return Command.run("calculate", folder, "--month", month);
    }
}
