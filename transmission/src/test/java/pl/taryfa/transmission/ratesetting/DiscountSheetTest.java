package pl.taryfa.transmission.ratesetting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.tariff.TariffEntry;

class DiscountSheetTest {
    /** 10 × 48 / 8760 × 300 / 400 is 0.041096. */
    private static final String YEAR =
            "points=border interruptions=10 interruption_hours=48 product_hours=8760 interrupted_kwh_h=300 interruptible_kwh_h=400 adjustment=1,5";

    private final Sheets form = new Sheets();

    @ParameterizedTest
    @CsvSource({"border, interruptible-discount, border", "transit, transit-discount, ''"})
    void theDiscountIsTheProbabilityTimesTheAdjustment(String points, String parameter, String key) {
        assertThat(form.workOut(DiscountSheet.SHEET, YEAR.replace("border", points))
                        .orElseThrow()
                        .entries())
                .extracting(entry -> entry.parameter().name(), TariffEntry::key, TariffEntry::value)
                .containsExactly(tuple(parameter, key, "6.16"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        =1,5  | =0,99 | adjustment ex-ante.adjustment-below-one
        =1,5  | =25   | adjustment ex-ante.above-whole
        =8760 | =479  | interruption_hours ex-ante.longer-than-product
        =300  | =401  | interrupted_kwh_h cell.above
        =8760 | =8,760 | product_hours cell.ambiguous-number
        =8760 | =0    | product_hours cell.zero
        """)
    void figuresThatCannotBeRightAreRefused(String old, String replacement, String fault) {
        assertThat(form.workOut(DiscountSheet.SHEET, YEAR.replace(old, replacement)))
                .isEmpty();
        assertThat(form.faults()).containsExactly(fault);
    }

    @Test
    void capacityThatIsAlwaysWhollyInterruptedIsFree() {
        String always =
                "points=other interruptions=365 interruption_hours=24 product_hours=8760 interrupted_kwh_h=400 interruptible_kwh_h=400 adjustment=1";

        assertThat(form.workOut(DiscountSheet.SHEET, always).orElseThrow().entries())
                .extracting(TariffEntry::key, TariffEntry::value)
                .containsExactly(tuple("other", "100.00"));
    }
}
