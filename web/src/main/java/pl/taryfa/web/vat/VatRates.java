package pl.taryfa.web.vat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;

/** The rate of VAT on each day: the shipped ones, and those entered in their place or after them. */
public record VatRates(FactRows entered) {

    /** It holds until its last day, if it has one, or else until the next starts. */
    record Rate(GasDay from, BigDecimal percent, Optional<GasDay> to) {}

    /** The rates that FA(3) can state, each with the number of its fields P_13 and P_14. */
    private static final Map<String, Integer> FIELDS = Map.of("23", 1, "22", 1, "8", 2, "7", 2, "5", 3);

    private static final Column<BigDecimal> PERCENT = Column.required("percent", Format.PERCENT);
    private static final Column<GasDay> TO = Column.optional("to", Format.GAS_DAY);

    static final FactFile<Rate> FILE = FactFile.of(
            Layout.of("vat-rates.csv", Columns.FROM_DAY, PERCENT, TO),
            row -> new Rate(row.get(Columns.FROM_DAY), row.get(PERCENT), row.find(TO)),
            rate -> new GasPeriod(rate.from(), GasPeriod.ALWAYS.to()));

    public static final VatRates SHIPPED = new VatRates(FactRows.NONE);

    private static final FactRows SHIPPED_ROWS = readShipped();

    public static Layout layout() {
        return FILE.layout();
    }

    /** Reads a set's file of rates, if it has one. */
    public static VatRates in(InputSet input) {
        return new VatRates(FILE.read(input.table(layout()).checking(VatRates::check), FactRows.NONE));
    }

    public static int fieldOf(BigDecimal percent) {
        return FIELDS.getOrDefault(percent.toPlainString(), 1);
    }

    public Optional<BigDecimal> on(GasDay day) {
        return all().all(FILE).stream()
                .filter(rate -> !rate.from().isAfter(day))
                .max(Comparator.comparing(Rate::from))
                .filter(rate -> rate.to().filter(day::isAfter).isEmpty())
                .map(Rate::percent);
    }

    /** By first day, the cancelled ones too. */
    List<FactRow<Rate>> rows() {
        return List.copyOf(all().rows(FILE).values());
    }

    /** The days with no rate, from the first that has one. */
    List<GasPeriod> gaps() {
        List<Rate> rates = all().all(FILE);
        return IntStream.range(0, rates.size())
                .boxed()
                .flatMap(index -> {
                    GasDay last = index + 1 < rates.size()
                            ? rates.get(index + 1).from().plusDays(-1)
                            : GasPeriod.ALWAYS.to();
                    return rates
                            .get(index)
                            .to()
                            .filter(last::isAfter)
                            .map(to -> new GasPeriod(to.plusDays(1), last))
                            .stream();
                })
                .toList();
    }

    static void check(Row row) {
        if (!FIELDS.containsKey(row.get(PERCENT).toPlainString())) {
            row.fault(PERCENT, "vat.no-such-rate");
        }
        Columns.checkOrder(row, Columns.FROM_DAY, TO);
    }

    private FactRows all() {
        return SHIPPED_ROWS.updatedBy(entered);
    }

    private static FactRows readShipped() {
        var input = new InputSet(List.of(InputFile.shipped(VatRates.class, layout().fileName())), List.of(layout()));
        FactRows rows = in(input).entered();
        if (input.findings().hasFaults()) {
            throw new IllegalStateException(
                    "The shipped VAT rates are faulty: " + input.findings().faults());
        }
        return rows;
    }
}
