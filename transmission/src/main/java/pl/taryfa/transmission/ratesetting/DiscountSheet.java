package pl.taryfa.transmission.ratesetting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import pl.taryfa.common.overview.Figures;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.common.tariff.TariffKey;
import pl.taryfa.common.text.Coded;
import pl.taryfa.transmission.tariff.TransmissionTariff;

/** The ex-ante discount {@code Pro × A}, where {@code Pro = N × D_int / D × CAP_av / CAP} (article 16). */
public final class DiscountSheet {
    private enum Points implements Coded {
        BORDER,
        OTHER,
        TRANSIT
    }

    /** None of these has three decimal places, so {@code 8.760} is never taken for a fraction. */
    private static final Format<BigDecimal> ROUND = Format.DECIMAL.within(Format.Range.ROUND);

    private static final Format<BigDecimal> ROUND_AND_POSITIVE = Format.POSITIVE.within(Format.Range.ROUND);

    private static final Column<Points> POINTS = Column.required("points", Format.oneOf(Points.class, "tariff-word"));
    private static final Column<BigDecimal> BREAKS = Column.required("interruptions", ROUND);
    private static final Column<BigDecimal> BREAK_HOURS = Column.required("interruption_hours", ROUND);
    private static final Column<BigDecimal> HOURS = Column.required("product_hours", ROUND_AND_POSITIVE);
    private static final Column<BigDecimal> INTERRUPTED = Column.required("interrupted_kwh_h", ROUND);
    private static final Column<BigDecimal> CAPACITY = Column.required("interruptible_kwh_h", ROUND_AND_POSITIVE);
    private static final Column<BigDecimal> ADJUSTMENT = Column.required("adjustment", Format.SMALL);

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final int PLACES = 2;
    private static final int PLACES_OF_PROBABILITY = 6;

    public static final RateSheet SHEET = new RateSheet(
            Layout.of("ex-ante-discount.csv", POINTS, BREAKS, BREAK_HOURS, HOURS, INTERRUPTED, CAPACITY, ADJUSTMENT),
            version -> new WrittenRow().with(ADJUSTMENT, BigDecimal.ONE),
            DiscountSheet::check,
            DiscountSheet::result);

    private DiscountSheet() {}

    private static void check(Row row) {
        if (row.get(ADJUSTMENT).compareTo(BigDecimal.ONE) < 0) {
            row.fault(ADJUSTMENT, "ex-ante.adjustment-below-one");
        }
        if (row.get(BREAKS).multiply(row.get(BREAK_HOURS)).compareTo(row.get(HOURS)) > 0) {
            row.fault(BREAK_HOURS, "ex-ante.longer-than-product");
        }
        if (row.get(INTERRUPTED).compareTo(row.get(CAPACITY)) > 0) {
            row.fault(INTERRUPTED, "cell.above", row.get(INTERRUPTED), row.get(CAPACITY));
        }
        if (row.isSound() && discount(row).compareTo(HUNDRED) > 0) {
            row.fault(ADJUSTMENT, "ex-ante.above-whole", discount(row));
        }
    }

    private static RateSheet.Result result(Row row) {
        BigDecimal discount = discount(row);
        TariffEntry entry = row.get(POINTS) == Points.TRANSIT
                ? TariffEntry.of(TransmissionTariff.TRANSIT_DISCOUNT, new TariffKey(Parameter.NO_KEY), discount)
                : TariffEntry.of(TransmissionTariff.DISCOUNT, row.get(POINTS), discount);
        Figures figures = Figures.NONE
                .and("ex-ante.probability", Value.of(probabilityTimes(BigDecimal.ONE, row, PLACES_OF_PROBABILITY)))
                .and("ex-ante.discount", Value.of(discount));
        return new RateSheet.Result(List.of(figures), List.of(entry));
    }

    /** In percent. */
    private static BigDecimal discount(Row row) {
        return probabilityTimes(row.get(ADJUSTMENT).multiply(HUNDRED), row, PLACES);
    }

    private static BigDecimal probabilityTimes(BigDecimal factor, Row row, int places) {
        return factor.multiply(row.get(BREAKS))
                .multiply(row.get(BREAK_HOURS))
                .multiply(row.get(INTERRUPTED))
                .divide(row.get(HOURS).multiply(row.get(CAPACITY)), places, RoundingMode.HALF_UP);
    }
}
