package pl.taryfa.transmission.ratesetting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.Month;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.overview.Grid;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.transmission.bookings.Product;

/** Expected values are those of the regulator's consultation paper on multipliers for 2023. */
class MultiplierSheetTest {
    private static final String ANNEX = """
        january=23022566 february=20762174 march=21179827 april=15548805 may=13982317 june=11967141 july=12665048
        august=12717074 september=12930968 october=16638059 november=19290261 december=22043380
        """;
    private static final String PAPER = "quarterly=1,27 monthly=1,45 daily=2,20 within-day=2,20 ";

    private final Sheets form = new Sheets();

    @Test
    void theAnnexsVolumesGiveTable2() {
        Grid factors = (Grid) workOut(PAPER + ANNEX + "power=0,5").parts().get(0);

        assertThat(column(factors, 1)).startsWith("1.13 1.13 1.13 0.90 0.90 0.90 0.87 0.87 0.87 1.07 1.07 1.07");
        assertThat(Stream.of(2, 3, 4).map(product -> column(factors, product)))
                .allMatch(year -> year.startsWith("1.17 1.11 1.12 0.96 0.91 0.84 0.87 0.87 0.87 0.99 1.07 1.14"));
    }

    @Test
    void theyGiveTable3WithItsMeans() {
        Grid coefficients = (Grid) workOut(PAPER + ANNEX + "power=0,5").parts().get(1);

        assertThat(column(coefficients, 1))
                .isEqualTo("1.44 1.44 1.44 1.14 1.14 1.14 1.10 1.10 1.10 1.36 1.36 1.36 1.26");
        assertThat(column(coefficients, 2))
                .isEqualTo("1.70 1.61 1.62 1.39 1.32 1.22 1.26 1.26 1.26 1.44 1.55 1.65 1.44");
        assertThat(column(coefficients, 3))
                .isEqualTo("2.57 2.44 2.46 2.11 2.00 1.85 1.91 1.91 1.91 2.18 2.35 2.51 2.19")
                .isEqualTo(column(coefficients, 4));
    }

    @Test
    void aDraftGetsFourMultipliersAndEachProductsFactors() {
        List<TariffEntry> entries = workOut(PAPER + ANNEX + "power=0,5").entries();

        assertThat(entries)
                .hasSize(4 + 4 + 3 * 12)
                .extracting(entry -> entry.parameter().name(), TariffEntry::key, TariffEntry::value)
                .contains(
                        tuple("multiplier", "daily", "2.20"),
                        tuple("seasonal-factor-quarterly", "q4", "1.07"),
                        tuple("seasonal-factor-daily", "june", "0.84"));
    }

    /** January's share, times twelve, is 1.005: exactly between two roundings. */
    @ParameterizedTest
    @CsvSource({"0, 1.00", "1, 1.01", "2, 1.01"})
    void aFactorIsRoundedHalfUpWithNoErrorOfItsOwn(BigDecimal power, BigDecimal factor) {
        Map<Month, BigDecimal> volumes = new EnumMap<>(Month.class);
        Stream.of(Month.values()).forEach(month -> volumes.put(month, new BigDecimal(1000)));
        volumes.putAll(Map.of(Month.JANUARY, new BigDecimal(1005), Month.JUNE, new BigDecimal(995)));

        assertThat(new SeasonalFactors(volumes, power).of(Product.DAILY, Month.JANUARY))
                .isEqualTo(factor);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        quarterly=1 monthly=1,5 daily=1 within-day=3                     |
        quarterly=0,99 monthly=1,5 daily=1 within-day=3 reason=because   | quarterly bounds.multiplier
        quarterly=1 monthly=1,51 daily=1 within-day=3 reason=because     | monthly bounds.multiplier
        quarterly=1 monthly=1 daily=3,01 within-day=3                    | daily bounds.multiplier-unreasoned
        quarterly=1 monthly=1 daily=3,01 within-day=0,01 reason=because  |
        quarterly=1 monthly=1 daily=1 within-day=0 reason=because        | within-day bounds.multiplier-unreasoned
        quarterly=1,1 monthly=1,5 daily=2 within-day=2 ANNEX power=2     | monthly bounds.mean
        quarterly=1,1 monthly=1,1 daily=1 within-day=2 ANNEX power=0,5   | daily bounds.mean-unreasoned
        quarterly=1,1 monthly=1,1 daily=2 within-day=2 ANNEX power=2,01  | power bounds.power
        quarterly=1,1 monthly=1,1 daily=2 within-day=2 ANNEX             | power multipliers.all-or-none
        """)
    void multipliersAndTheirYearlyMeansKeepToTheirBounds(String cells, String fault) {
        assertThat(form.workOut(MultiplierSheet.SHEET, cells.replace("ANNEX", ANNEX))
                        .isPresent())
                .isEqualTo(fault == null);
        assertThat(form.faults()).isEqualTo(Stream.ofNullable(fault).toList());
    }

    private RateSheet.Result workOut(String cells) {
        return form.workOut(MultiplierSheet.SHEET, cells).orElseThrow();
    }

    private static String column(Grid grid, int index) {
        return String.join(
                " ",
                grid.columns().get(index).values().stream()
                        .map(value -> ((Value.Figure) value).number().toPlainString())
                        .toList());
    }
}
