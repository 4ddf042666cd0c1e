package pl.taryfa.storage.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.storage.Storage;
import pl.taryfa.storage.tariff.Component;

class OfferTest {
    private final RowFolder folder = new RowFolder(new Storage());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sanok,long,firm,bundle,2025-04-15,2029-04-14,1",
                "sanok,long,firm,unbundled,2025-04-15,2026-04-14,,,1",
                "kawerna,long,firm,bundle,2025-04-15,2027-04-14,1",
                "kawerna,long,interruptible,bundle,2025-11-01,2029-10-31,1",
                "kawerna,long,firm,unbundled,2025-11-01,2026-10-31,,400",
                "wierzchowice,monthly,reverse,bundle,2025-10-01,2026-08-31,1",
                "kawerna,weekly,interruptible,flexible,2026-01-07,2026-01-27,,200,0.029,0.343",
                "kawerna,daily,interruptible,unbundled,2026-01-07,2026-01-07,,,,0.5",
                "Sanok,miesięczna,ciągła,pakiet elastyczny,2026-01-01,2026-01-31,,400,0.174,0.168",
                "sanok,daily,firm,bundle,2026-01-01,2026-01-09,1,,,,,yes"
            })
    void whatFitsOrIsCancelledIsAccepted(String order) {
        assertThat(faultsOf(order)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sanok,weekly,firm,bundle,2026-01-05,2026-01-11,1               | term            | is the monthly one
        sanok,weekly,firm,bundle,2026-06-01,2026-06-07,1               | term            | is the monthly one
        kawerna,daily,firm,bundle,2026-01-05,2026-01-05,1              | term            | is the weekly one
        sanok,long,reverse,bundle,2025-04-15,2026-04-14,1              | term            | is the monthly one
        kawerna,monthly,reverse,bundle,2026-01-01,2026-01-31,1         | basis           | at GIM Sanok or PMG Wierzchowice
        sanok,monthly,reverse,unbundled,2026-01-01,2026-01-31,,200     | form            | as a flexible bundle
        sanok,long,firm,bundle,2025-05-01,2026-04-30,1                 | from            | 2025-04-15 – 2026-04-14
        sanok,long,firm,bundle,2025-04-15,2030-04-14,1                 | to              | 2025-04-15 – 2029-04-14
        sanok,long,firm,unbundled,2025-04-15,2027-04-14,,200           | to              | 2025-04-15 – 2026-04-14
        kawerna,long,firm,unbundled,2025-04-15,2026-04-14,,200         | from            | 2025-04-01 – 2026-03-31
        kawerna,monthly,firm,bundle,2025-10-01,2026-09-30,1            | to              | 2025-10-01 – 2026-08-31
        kawerna,monthly,firm,bundle,2026-01-28,2026-03-31,1            | from            | 2026-02-01 – 2026-03-31
        kawerna,weekly,firm,bundle,2026-01-05,2026-01-16,1             | to              | 2026-01-05 – 2026-01-18
        kawerna,daily,firm,unbundled,2026-01-05,2026-01-06,,200        | to              | Order 2026-01-05,
        kawerna,monthly,firm,unbundled,2026-01-01,2026-01-31,,1250     | volume_mwh      | 1 200 or 1 400 MWh
        kawerna,monthly,firm,unbundled,2026-01-01,2026-01-31,,50       | volume_mwh      | The nearest: 200 MWh.
        kawerna,monthly,firm,unbundled,2026-01-01,2026-01-31,,200,1    | injection_mwh_h | one capacity alone
        kawerna,monthly,firm,unbundled,2026-01-01,2026-01-31           | volume_mwh      | At least one of these
        kawerna,monthly,firm,bundle,2026-01-01,2026-01-31,0            | bundles         | above zero
        kawerna,monthly,firm,flexible,2026-01-01,2026-01-31,,200,0.1   | withdrawal_mwh_h | is required
        kawerna,monthly,firm,bundle,2026-01-01,2026-01-31,1,,,,2026-02-01 | ended        | last day, 2026-01-31
        kawerna,weekly,firm,bundle,2026-01-05,2026-01-11,1,,,,2026-01-06  | ended        | takes no value
        """)
    void whatDoesNotFitIsRefusedWithTheNearestThatWould(String order, String column, String advice) {
        assertThat(faultsOf(order))
                .singleElement()
                .asString()
                .startsWith(column + ":")
                .contains(advice);
    }

    @Test
    void everyReasonIsGivenAtOnce() {
        assertThat(faultsOf("sanok,weekly,firm,flexible,2026-01-05,2026-01-13,,1050,0.2,2"))
                .containsExactly(
                        "term: Group GIM Sanok 1pe is not offered for this term (clause 3.2 a). The nearest term that it has is the monthly one.",
                        "to: A weekly service is for 7, 14 or 21 gas days. The nearest period that fits: 2026-01-05 – 2026-01-11.",
                        "volume_mwh: Volume is sold in multiples of 200 MWh. The nearest: 1 000 or 1 200 MWh.",
                        "injection_mwh_h: With 1 000 MWh of volume, tariff 1/2025 B (clause 3.3.2.2) offers 0.33 to 0.435 MWh/h here. The nearest: 0.33 MWh/h.",
                        "withdrawal_mwh_h: With 1 000 MWh of volume, tariff 1/2025 B (clause 3.3.2.2) offers 0.42 to 1.285 MWh/h here. The nearest: 1.285 MWh/h.");
    }

    @Test
    void theFirstTariffOfAnOrderDecidesAndALaterOneOnlyWarns() {
        assertThat(faultsOf("sanok,monthly,interruptible,flexible,2025-09-01,2025-10-31,,200,0.09,0.1"))
                .isEmpty();
        assertThat(folder.fileWarnings()).singleElement().asString().contains("tariff 1/2025 B", "The nearest: 0.083");

        folder.add("storage-orders", "Y,A,sanok,monthly,firm,flexible,2025-09-01,2025-10-31,,200,0.07,0.25");
        assertThat(folder.faults()).singleElement().asString().contains("tariff 1/2025 A", "The nearest: 0.209");
    }

    private List<String> faultsOf(String order) {
        return folder.add("storage-orders", "Z,A," + order).faults();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Z,A,sanok,long,firm,bundle,2025-04-15,2026-04-14,7,,,,2026-01-20",
                "Z,A,kawerna,weekly,interruptible,flexible,2026-01-07,2026-01-27,,200,0.029,0.343,"
            })
    void anOrderIsWrittenAsItWasRead(String row) {
        Order order =
                folder.add("storage-orders", row).rows().all(OrdersFile.FILE).get(0);

        assertThat(String.join(",", OrdersFile.written(order).cells().values())).isEqualTo(row + ",");
    }

    @ParameterizedTest
    @CsvSource({"BUNDLE, bundles", "VOLUME, volume_mwh", "INJECTION, injection_mwh_h", "WITHDRAWAL, withdrawal_mwh_h"})
    void eachComponentHasItsColumn(Component component, String column) {
        assertThat(OrdersFile.columnOf(component).name()).isEqualTo(column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kawerna,monthly,firm,bundle,2026-01-01,2026-01-31                 | bundles
            kawerna,monthly,firm,unbundled,2026-01-01,2026-01-31,1,200        | bundles
            kawerna,monthly,firm,bundle,2026-01-01,2026-01-31,1,,,,2025-12-31 | ended
            kawerna,monthly,firm,bundle,2026-01-31,2026-01-01,1               | to
            """)
    void aRowThatContradictsItselfIsRefused(String order, String column) {
        assertThat(folder.add("storage-orders", "Z,A," + order).faultyColumns()).containsExactly(column);
    }

    @Test
    void theNearestPeriodIsTheOneWhoseTwoEndsTogetherAreNearest() {
        assertThat(faultsOf("kawerna,monthly,firm,bundle,2026-01-03,2026-03-30,1"))
                .singleElement()
                .asString()
                .endsWith("2026-01-01 – 2026-03-31.");
    }
}
