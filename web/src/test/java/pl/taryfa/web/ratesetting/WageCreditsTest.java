package pl.taryfa.web.ratesetting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.tariffs.Tariffs;

class WageCreditsTest {

    @ParameterizedTest
    @CsvSource({"STORAGE, 1/2025 A, 8181.72", "REGASIFICATION, 11, 8181.72", "TRANSMISSION, 1/2027, 8903.56"})
    void theAverageWageGivesTheCreditsThatEachTariffPrints(ActivityKind activity, String name, String wage) {
        TariffVersion printed = Tariffs.shipped().of(activity).versions().stream()
                .filter(version -> version.name().equals(name))
                .findFirst()
                .orElseThrow();
        RateSheet sheet = Activities.of(activity).rateSheets().stream()
                .filter(one -> one.name().equals("wage-credits"))
                .findFirst()
                .orElseThrow();

        List<TariffEntry> credits = sheet.workOut(
                        InputFile.of("form", ("wage_pln\n" + wage).getBytes(StandardCharsets.UTF_8)), new Findings())
                .orElseThrow()
                .entries();

        assertThat(credits)
                .isEqualTo(printed.entries().stream()
                        .filter(entry -> entry.parameter().name().equals("service-credit"))
                        .map(entry -> entry.citing(""))
                        .toList());
    }
}
