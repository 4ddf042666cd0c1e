package pl.taryfa.transmission.metering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Row;

/** A reading in m³, which its calorific value turns into whole kWh (1.4). */
final class Volume {

    /** Any natural gas lies within these. A value in MJ/m³ does not. */
    private static final BigDecimal LEANEST = BigDecimal.valueOf(5);

    private static final BigDecimal RICHEST = BigDecimal.valueOf(15);

    private Volume() {}

    static long kwh(long m3, BigDecimal kwhPerM3) {
        return kwhPerM3.multiply(BigDecimal.valueOf(m3))
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    static void check(Row row, Column<BigDecimal> calorific) {
        row.find(calorific)
                .filter(value -> value.compareTo(LEANEST) < 0 || value.compareTo(RICHEST) > 0)
                .ifPresent(value -> row.fault(calorific, "metering.calorific-range", value, LEANEST, RICHEST));
    }
}
