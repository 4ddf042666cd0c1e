package pl.taryfa.storage.services;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.common.testing.Explained.notes;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Standards;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.testing.Cases;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.storage.Storage;

class ExtraServiceTest {
    private static final String SERVICES = "storage-services";

    private final Storage storage = new Storage();
    private final RowFolder folder = new RowFolder(storage);
    private final Standards standards = storage.standards().orElseThrow();

    @Test
    void aLineSaysWhatWasDone() {
        folder.add(SERVICES, "U-1,A,,agreed,2026-01-10,1500,,A report", "U-2,B,,quality-test,2026-01-11,900");

        assertThat(notes(folder.line("A", "extra-service", "2026-01")))
                .containsExactly("Service under a separate agreement", "Description: A report");
        assertThat(notes(folder.line("B", "extra-service", "2026-01")))
                .containsExactly("Test of gas quality", "The test showed no fault.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1500 | description", "1500,yes,A report | fault_found"})
    void anAgreedServiceNeedsADescriptionAndFindsNoFault(String cells, String column) {
        assertThat(folder.add(SERVICES, "U-1,A,,agreed,2026-01-10," + cells).faultyColumns())
                .containsExactly(column);
    }

    @Test
    void aCustomerCanAskForATestWhoseCostBecomesAService() {
        var test = new Standards.Test(
                Cases.open(CaseKind.QUALITY_TEST, false), LocalDate.of(2026, 1, 11), Money.of("900"), false);

        folder.add(
                SERVICES,
                String.join(",", standards.feeFor(test).orElseThrow().cells().values()));

        assertThat(standards.caseKinds())
                .contains(CaseKind.COMPLAINT, CaseKind.QUALITY_TEST)
                .doesNotContain(CaseKind.METER_CHECK);
        assertThat(standards.testClause(CaseKind.QUALITY_TEST, folder.tariffs().on(GasDay.parse("2026-01-11"))))
                .contains(new Citation("1/2025 B", "5.3.2"));
        assertThat(folder.amounts("A", "extra-service", "2026-01")).containsExactly("900.00 [5.3.1]");
    }
}
