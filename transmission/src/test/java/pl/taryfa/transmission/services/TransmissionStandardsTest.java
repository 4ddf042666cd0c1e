package pl.taryfa.transmission.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Duty;
import pl.taryfa.common.cases.Standards;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.lapses.LapseKind;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.testing.Cases;
import pl.taryfa.transmission.Portfolio;

class TransmissionStandardsTest {
    private static final GasDay DAY = GasDay.parse("2027-01-10");

    private final Standards standards = new TransmissionStandards();
    private final Portfolio portfolio = new Portfolio();
    private final TariffVersion tariff = portfolio.tariffs().on(DAY);

    @ParameterizedTest
    @CsvSource({
        "ANSWER, h, 14",
        "METER_CHECK, i, 14",
        "LABORATORY, j, 7",
        "SECOND_OPINION, k, 30",
        "BREAK_NOTICE, d, 14",
        "PRESSURE_NOTICE, e, 7"
    })
    void eachDutyHasItsDaysAndItsRowOfTheTable(Duty duty, String letter, int days) {
        assertThat(standards.lapseOf(duty).map(LapseKind::code)).contains(letter);
        assertThat(tariff.count(standards.days(), duty)).isEqualTo(days);
    }

    @Test
    void everyLapseButADelayIsClaimedAndNoOtherCreditNeedsAClaim() {
        assertThat(standards.claimable())
                .map(LapseKind::code)
                .containsExactly("a", "b", "c", "d", "e", "f", "g", "k", "l", "ł", "m");
        assertThat(standards.caseKinds())
                .contains(CaseKind.CLAIM, CaseKind.METER_CHECK)
                .doesNotContain(CaseKind.CREDIT_CLAIM);
    }

    @Test
    void aCasesCreditIsThatOfTheTable() {
        Charge credit =
                standards.credit("R-1", Lapse.Kind.BREAK_NOT_ANNOUNCED, new TariffSchedule.Part(tariff, DAY.period()));

        assertThat(credit.net()).isEqualTo(Money.of("-890.36"));
    }

    /** The user pays for a test that finds no fault, and for any check of its own meter. */
    @ParameterizedTest
    @CsvSource({
        "METER_CHECK,  false, false, 9.1.4, 1",
        "METER_CHECK,  true,  false, 9.1.4, 0",
        "LABORATORY,   true,  true,  9.1.4, 1",
        "QUALITY_TEST, false, false, 9.1.5, 1",
        "QUALITY_TEST, true,  true,  9.1.5, 0"
    })
    void aTestBecomesAServiceThatIsPaidForAsItsClauseSays(
            CaseKind kind, boolean faulty, boolean ownMeter, String clause, int lines) {
        var test = new Standards.Test(Cases.open(kind, ownMeter), DAY.date(), Money.of("800"), faulty);
        Map<String, String> cells = standards.feeFor(test).orElseThrow().cells();

        portfolio.rows("services.csv", String.join(",", cells.keySet()), String.join(",", cells.values()));

        assertThat(standards.testClause(kind, tariff).map(Citation::clause)).contains(clause);
        assertThat(portfolio.amounts("A", "extra-service", "2027-01"))
                .isEqualTo(Collections.nCopies(lines, "800.00 [%s]".formatted(clause)));
    }
}
