package pl.taryfa.web.vat;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.table.Finding;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.facts.SingleRows;
import pl.taryfa.web.testing.Documents;

class VatRatesTest extends BillingTest {
    @Autowired
    VatStore vat;

    @Autowired
    SingleRows rows;

    @Test
    void aNewRateTaxesTheMonthsThatEndUnderItAndStartsABilledOneOver() throws Exception {
        bill("2026-02");
        bill("2026-03");

        assertThat(enter("2026-03-15,8,")).isEmpty();
        bill("2026-03");

        List<byte[]> march = xmlOf("UP-1", "2026-03");
        assertThat(march).map(xml -> Documents.xmlValues(xml, "//P_12").get(0)).containsExactly("23", "23", "8");
        assertThat(Documents.xmlValues(march.get(2), "//P_13_2 | //P_14_2")).hasSize(2);
        assertThat(vat.load().on(GasDay.parse("2026-02-28"))).contains(new BigDecimal(23));
        requireSoundXml();
    }

    @Test
    void daysAfterARateHasEndedAreMissingAndStopTheirMonth() {
        enter("2026-01-01,8,2026-02-28");
        enter("2026-05-01,23,");

        assertThat(vat.load().gaps()).map(GasPeriod::toString).containsExactly("2026-03-01 – 2026-04-30");
        assertThat(bill("2026-03")).isZero();
        assertThat(column("select reasons::text from bill"))
                .isNotEmpty()
                .allMatch(reasons -> reasons.contains("invoice.no-vat-rate"));
    }

    @Test
    void aRateThatNoInvoiceCanStateIsRefused() {
        assertThat(enter("2026-01-01,0.23,")).extracting(Finding::column).containsExactly("percent");
    }

    private List<Finding> enter(String row) {
        return rows.save(
                new SingleRows.Kept(VatRates.FILE, VatRates::check, true),
                file("form", "from,percent,to", row),
                Map.of(),
                "admin");
    }
}
