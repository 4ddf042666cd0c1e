package pl.taryfa.transmission.points;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.common.testing.Explained.english;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointTest {

    @ParameterizedTest
    @CsvSource({
        "E_ENTRY,         true,  PRODUCTION",
        "E_EXIT,          true,  END_USER",
        "E_ENTRY_LNG,     false, LNG",
        "E_ENTRY_STORAGE, false, STORAGE",
        "E_EXIT_STORAGE,  false, STORAGE",
        "L_ENTRY,         false, PRODUCTION",
        "L_EXIT,          false, END_USER",
        "TRANSIT_ENTRY,   true,  PRODUCTION",
        "TRANSIT_EXIT,    true,  END_USER"
    })
    void eachGroupSaysWhereItsPointsCanBe(TariffGroup group, boolean atBorder, PointKind inland) {
        assertThat(group.canBeAtBorder()).isEqualTo(atBorder);
        assertThat(Point.typical(group, group.inlandKind()).kind()).isEqualTo(inland);
        assertThat(english(group.label())).startsWith(group.code() + ": ");
    }

    @ParameterizedTest
    @CsvSource({
        "E_EXIT, END_USER, true",
        "E_EXIT, DISTRIBUTION, true",
        "E_EXIT, BORDER, false",
        "E_ENTRY, DISTRIBUTION, false"
    })
    void pressureIsReducedOnlyOnTheWayToARecipient(TariffGroup group, PointKind kind, boolean reduced) {
        assertThat(Point.typical(group, kind).feedsRecipient()).isEqualTo(reduced);
    }
}
