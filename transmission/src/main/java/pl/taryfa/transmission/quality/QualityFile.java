package pl.taryfa.transmission.quality;

import static pl.taryfa.common.facts.Columns.GAS_DAY;
import static pl.taryfa.common.facts.Columns.POINT;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.points.Network;

/** The layout of quality.csv. */
public final class QualityFile {

    private static final Column<BigDecimal> CALORIFIC = Column.optional("calorific_kwh_m3", Format.SMALL);
    private static final Column<BigDecimal> HYDROGEN_SULPHIDE = Column.optional("h2s_mg_m3", Format.SMALL);
    private static final Column<BigDecimal> MERCURY = Column.optional("mercury_ug_m3", Format.SMALL);
    private static final Column<BigDecimal> SULPHUR = Column.optional("sulphur_mg_m3", Format.SMALL);
    private static final Column<BigDecimal> DEW_POINT =
            Column.optional("dew_point_c", Format.SIGNED.within(Format.Range.BELOW_THOUSAND));
    private static final Column<Boolean> CONSENT = Column.optional("consent", Format.YES_OR_NO);

    private static final Column<Long> FIRST_HOUR = Column.optional("first_hour", Format.WHOLE);
    private static final Column<Long> LAST_HOUR = Column.optional("last_hour", Format.WHOLE);

    /** A calorific value above this was most likely given in MJ/m³, and a dew point above this in kelvins. */
    private static final BigDecimal IMPLAUSIBLE_CALORIFIC = BigDecimal.valueOf(20);

    private static final BigDecimal IMPLAUSIBLE_DEW_POINT = BigDecimal.valueOf(100);

    /** Well below any gas that the network carries, so most likely a slip of the decimal point. */
    private static final BigDecimal DOUBTFUL_CALORIFIC = BigDecimal.valueOf(7);

    public static final FactFile<Sample> FILE = FactFile.of(
            new Layout(
                    "quality.csv",
                    List.of(
                            POINT,
                            GAS_DAY,
                            CALORIFIC,
                            HYDROGEN_SULPHIDE,
                            MERCURY,
                            SULPHUR,
                            DEW_POINT,
                            CONSENT,
                            FIRST_HOUR,
                            LAST_HOUR),
                    List.of(POINT, GAS_DAY, FIRST_HOUR)),
            QualityFile::sample,
            sample -> sample.day().period());

    private QualityFile() {}

    public static void check(Table table, Network network) {
        table.checking(network.physical())
                .checking(row -> checkPlausible(row, CALORIFIC, IMPLAUSIBLE_CALORIFIC, Unit.KWH_PER_M3))
                .checking(row -> checkPlausible(row, DEW_POINT, IMPLAUSIBLE_DEW_POINT, Unit.CELSIUS))
                .checking(QualityFile::checkMeasured)
                .checking(QualityFile::checkHours);
    }

    private static Sample sample(Row row) {
        Map<Impurity, BigDecimal> impurities = new EnumMap<>(Impurity.class);
        row.find(HYDROGEN_SULPHIDE).ifPresent(value -> impurities.put(Impurity.HYDROGEN_SULPHIDE, value));
        row.find(MERCURY).ifPresent(value -> impurities.put(Impurity.MERCURY, value));
        row.find(SULPHUR).ifPresent(value -> impurities.put(Impurity.SULPHUR, value));
        return new Sample(
                row.get(POINT),
                row.get(GAS_DAY),
                row.find(CALORIFIC),
                impurities,
                row.find(DEW_POINT),
                row.says(CONSENT),
                row.find(FIRST_HOUR)
                        .map(first -> new Sample.Hours(Math.toIntExact(first), Math.toIntExact(row.get(LAST_HOUR)))));
    }

    private static void checkHours(Row row) {
        Columns.checkTogether(row, FIRST_HOUR, LAST_HOUR);
        Columns.checkTogether(row, LAST_HOUR, FIRST_HOUR);
        GasDay day = row.get(GAS_DAY);
        for (Column<Long> column : List.of(FIRST_HOUR, LAST_HOUR)) {
            row.find(column)
                    .filter(hour -> hour < 1 || hour > day.hours())
                    .ifPresent(hour -> row.fault(column, "metering.no-such-hour", day, day.hours(), hour));
        }
        row.find(FIRST_HOUR)
                .ifPresent(first -> row.find(LAST_HOUR)
                        .filter(last -> last < first)
                        .ifPresent(last -> row.fault(LAST_HOUR, "quality.hours-reversed", last, first)));
    }

    private static void checkPlausible(Row row, Column<BigDecimal> column, BigDecimal most, Unit unit) {
        row.find(column)
                .filter(value -> value.compareTo(most) > 0)
                .ifPresent(value -> row.fault(column, "quality.implausible", value, unit.symbol()));
    }

    /** A zero that stands for "not measured" would credit twice the price of the day's gas. */
    private static void checkMeasured(Row row) {
        row.find(CALORIFIC).ifPresent(value -> {
            if (value.signum() == 0) {
                row.fault(CALORIFIC, "quality.zero");
            } else if (value.compareTo(DOUBTFUL_CALORIFIC) < 0) {
                row.warn(CALORIFIC, "quality.very-low", value);
            }
        });
    }
}
