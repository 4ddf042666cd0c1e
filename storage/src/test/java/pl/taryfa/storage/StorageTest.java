package pl.taryfa.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.overview.Grid;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.storage.orders.Order;
import pl.taryfa.storage.orders.OrdersFile;
import pl.taryfa.storage.restrictions.Cause;
import pl.taryfa.storage.restrictions.Restriction;
import pl.taryfa.storage.restrictions.RestrictionFiles;
import pl.taryfa.storage.tariff.Facility;
import pl.taryfa.storage.tariff.Term;

class StorageTest {
    private final RowFolder folder = new RowFolder(new Storage());

    @ParameterizedTest
    @CsvSource({"a, , -163.63", "b, , -545.45", "c, , -818.17", "d, , -272.72", "e, , -163.63", "f, 2025-09-12, -98.19"
    })
    void eachLapseOfServiceHasItsCredit(String kind, String until, String credit) {
        folder.add("storage-service-credits", "B-1,A,%s,2025-09-10,%s".formatted(kind, Objects.toString(until, "")));

        assertThat(folder.amounts("A", "service-credit", "2025-09"))
                .containsExactly("%s [7.2.1 %s]".formatted(credit, kind));
    }

    @Test
    void aServiceCostsItsAgreedPriceButATestThatFindsBadGasIsFree() {
        folder.add(
                "storage-services",
                "U-1,A,,agreed,2026-01-10,1500,,A report",
                "U-2,A,sanok,quality-test,2026-01-11,900",
                "U-3,A,sanok,quality-test,2026-01-12,900,yes");

        assertThat(folder.amounts("A", "extra-service", "2026-01"))
                .containsExactly("900.00 [5.3.1]", "1500.00 [5.3.1]");
        assertThat(folder.remarks("A", "2026-01")).isEqualTo("Nothing is billed for service U-3, under clause 5.3.2.");
    }

    /** 9.8748 and 12.0692 kWh/m³ are a tenth below and above the reference. */
    @Test
    void capacityFollowsEachPartsBundleAndTheCalorificValueAtTheSameFee() {
        folder.add("storage-orders", "P,A,kawerna,monthly,firm,bundle,2025-09-01,2025-11-30,100")
                .add("storage-calorific-values", "kawerna,2025-11-01,2025-11-30,9.8748,12.0692");

        Grid overTime = (Grid) folder.page("capacity", "A", "2025-11-10", false).get(1);

        assertThat(column(overTime, "capacity-ordered.withdrawal")).containsExactly("26.200", "29.700", "29.700");
        assertThat(column(overTime, "capacity-adjusted.volume")).containsExactly("", "", "18000.000");
        assertThat(column(overTime, "capacity-adjusted.injection")).containsExactly("", "", "13.320");
        assertThat(column(overTime, "capacity-adjusted.withdrawal")).containsExactly("", "", "32.670");
        assertThat(folder.price("A", "2025-11").charges())
                .extracting(Charge::net)
                .containsExactly(Money.of("148500"));
    }

    private static List<String> column(Grid grid, String headingKey) {
        return grid.columns().stream()
                .filter(column -> column.heading().key().equals(headingKey))
                .flatMap(column -> column.values().stream())
                .map(value ->
                        value instanceof Value.Figure figure ? figure.number().toPlainString() : "")
                .toList();
    }

    @Test
    void filesMayUseTheTariffsPolishWords() {
        folder.add("storage-orders", "P,A,GIM Sanok,długoterminowa,ciągłe,pakiet,2025-04-15,2026-04-14,1")
                .add("storage-restrictions", "A,PMG Wierzchowice,2026-01-10 08:00,2026-01-10 18:00,0,25,przestój");

        FactRows rows = folder.rows();

        assertThat(rows.all(OrdersFile.FILE))
                .extracting(order -> order.group().code(), Order::term)
                .containsExactly(tuple("GIM Sanok 1p", Term.LONG));
        assertThat(rows.all(RestrictionFiles.RESTRICTIONS))
                .extracting(Restriction::facility, Restriction::cause)
                .containsExactly(tuple(Facility.WIERZCHOWICE, Cause.SHUTDOWN));
    }
}
