package pl.taryfa.regasification.fuel;

import static pl.taryfa.common.facts.Columns.CONTRACT;

import java.time.LocalDate;
import java.util.List;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.WrittenRow;

/** The layouts of lng-tanks.csv and lng-fuel-settlements.csv. */
public final class FuelFiles {
    private static final Column<Integer> YEAR = Column.required("year", Format.YEAR);
    private static final Column<Long> OPENING = Column.required("opening_kwh", Format.WHOLE);
    private static final Column<Long> CLOSING = Column.required("closing_kwh", Format.WHOLE);
    private static final Column<LocalDate> NOTIFIED = Column.required("notified", Format.DATE);
    private static final Column<Boolean> TRANSMISSION = Column.required("transmission_contract", Format.YES_OR_NO);
    private static final Column<FuelSettlement.Method> METHOD =
            Column.optional("method", Format.oneOf(FuelSettlement.Method.class, "fuel-method"));
    private static final Column<LocalDate> CHOSEN = Column.optional("chosen", Format.DATE);
    private static final Column<LocalDate> HANDED_OVER = Column.optional("handed_over", Format.DATE);
    private static final Column<Long> COLLECTED = Column.optional("collected_kwh", Format.WHOLE);
    private static final Column<Long> SUPPLIED = Column.optional("supplied_kwh", Format.WHOLE);

    public static final FactFile<Tanks> TANKS = FactFile.of(
            Layout.of("lng-tanks.csv", YEAR, OPENING, CLOSING),
            row -> new Tanks(row.get(YEAR), row.get(OPENING), row.get(CLOSING)),
            tanks -> GasPeriod.ofYear(tanks.year()).to().period());

    public static final FactFile<FuelSettlement> SETTLEMENTS = FactFile.of(
            Layout.keyedByFirst(
                    2,
                    "lng-fuel-settlements.csv",
                    CONTRACT,
                    YEAR,
                    NOTIFIED,
                    TRANSMISSION,
                    METHOD,
                    CHOSEN,
                    HANDED_OVER,
                    COLLECTED,
                    SUPPLIED),
            FuelFiles::settlement,
            FuelSettlement::days);

    private FuelFiles() {}

    public static void read(Batch batch) {
        batch.read(TANKS, List.of());
        batch.read(SETTLEMENTS, List.of(FuelFiles::checkNotice, FuelFiles::checkChoice, FuelFiles::checkHandover));
    }

    /** The cells with which a year's row of either file starts. */
    public static WrittenRow newRow(String contract, int year) {
        return new WrittenRow().with(CONTRACT, contract).with(YEAR, year);
    }

    /** A settlement's row once its user has chosen. */
    public static WrittenRow choosing(WrittenRow row, FuelSettlement.Method method, LocalDate today) {
        return row.copy().with(METHOD, method).with(CHOSEN, today);
    }

    private static FuelSettlement settlement(Row row) {
        return new FuelSettlement(
                row.get(CONTRACT),
                row.get(YEAR),
                row.get(NOTIFIED),
                row.get(TRANSMISSION),
                row.find(METHOD).map(method -> new FuelSettlement.Choice(method, row.get(CHOSEN))),
                row.find(HANDED_OVER),
                row.find(COLLECTED).orElse(0L),
                row.find(SUPPLIED).orElse(0L));
    }

    private static void checkNotice(Row row) {
        if (row.get(NOTIFIED).getYear() <= row.get(YEAR)) {
            row.fault(NOTIFIED, "lng-fuel.year-not-ended", row.get(YEAR));
        }
    }

    private static void checkChoice(Row row) {
        Columns.checkTogether(row, METHOD, CHOSEN);
        Columns.checkTogether(row, CHOSEN, METHOD);
        Columns.checkSequence(row, NOTIFIED, CHOSEN);
    }

    private static void checkHandover(Row row) {
        Columns.checkTogether(row, COLLECTED, HANDED_OVER);
        Columns.checkTogether(row, SUPPLIED, HANDED_OVER);
        Columns.checkSequence(row, NOTIFIED, HANDED_OVER);
        if (row.find(HANDED_OVER).isPresent()) {
            Columns.checkAny(row, List.of(COLLECTED, SUPPLIED));
        }
    }
}
