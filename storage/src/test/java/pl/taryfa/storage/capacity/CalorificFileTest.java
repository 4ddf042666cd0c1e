package pl.taryfa.storage.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.storage.Storage;

class CalorificFileTest {
    private static final String VALUES = "storage-calorific-values";

    private final RowFolder folder = new RowFolder(new Storage());

    @ParameterizedTest
    @CsvSource({"5, 15, ''", "4.99, 11, injected_kwh_m3", "11, 15.01, withdrawn_kwh_m3", "'', '', injected_kwh_m3"})
    void aRowNeedsAValueThatNaturalGasCanHave(String injected, String withdrawn, String refused) {
        folder.add(VALUES, "sanok,2026-01-01,2026-01-31,%s,%s".formatted(injected, withdrawn));

        assertThat(String.join(",", folder.faultyColumns())).isEqualTo(refused);
    }

    @Test
    void aFacilityHasOneValueADay() {
        folder.add(VALUES, "sanok,2026-01-01,2026-01-31,11", "kawerna,2026-01-01,2026-01-31,11");
        assertThat(folder.faults()).isEmpty();

        assertThat(folder.add(VALUES, "sanok,2026-01-31,2026-02-28,11").faults())
                .singleElement()
                .asString()
                .contains("overlaps in time");
    }
}
