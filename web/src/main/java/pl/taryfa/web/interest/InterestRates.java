package pl.taryfa.web.interest;

import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.text.Refusal;

/** The yearly rate of interest for delay on each day. None is shipped. */
record InterestRates(FactRows entered) {
    /** It holds until its last day, if it has one, or else until the next starts. */
    record Rate(GasDay from, BigDecimal percent, Optional<GasDay> to, String source) {}

    private static final Column<BigDecimal> PERCENT = Column.required("percent", Format.PERCENT);
    private static final Column<GasDay> TO = Column.optional("to", Format.GAS_DAY);
    private static final Column<String> SOURCE = Column.required("source", Format.TEXT);

    static final FactFile<Rate> FILE = FactFile.of(
            Layout.of("interest-rates.csv", Columns.FROM_DAY, PERCENT, TO, SOURCE),
            row -> new Rate(row.get(Columns.FROM_DAY), row.get(PERCENT), row.find(TO), row.get(SOURCE)),
            rate -> new GasPeriod(rate.from(), GasPeriod.ALWAYS.to()));

    static InterestRates in(RowStore rows) {
        return new InterestRates(rows.load(FILE, GasPeriod.ALWAYS));
    }

    static void check(Row row) {
        Columns.checkOrder(row, Columns.FROM_DAY, TO);
    }

    /** Throws a {@link Refusal} that names the day if it has none. */
    Rate on(LocalDate date) {
        var day = new GasDay(date);
        return entered.all(FILE).stream()
                .filter(rate -> !rate.from().isAfter(day))
                .max(comparing(Rate::from))
                .filter(rate -> rate.to().filter(day::isAfter).isEmpty())
                .orElseThrow(() -> new Refusal("interest.no-rate", date));
    }
}
