package pl.taryfa.web.facts;

import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.joining;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Change;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.text.Coded;

/**
 * Keeps each fact file in the table {@code fact_<name>}, whose columns are those of its layout. Only names from a
 * layout, never a user's text, go into the SQL.
 */
@Repository
class FactTables implements RowStore {

    private static final String AS_TEXT = "coalesce(\"%s\"::text, '')";

    private final JdbcClient jdbc;

    FactTables(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public <T> FactRows load(FactFile<T> file, GasPeriod days) {
        return select(
                file,
                "first_day <= ? and last_day >= ?",
                List.of(days.to().date(), days.from().date()));
    }

    @Override
    public <T extends OfContract> FactRows loadOf(String contract, FactFile<T> file, GasPeriod days) {
        return select(
                file,
                "contract = ? and first_day <= ? and last_day >= ?",
                List.of(contract, days.to().date(), days.from().date()));
    }

    @Override
    public <T> Change compare(FactFile<T> file, FactRows incoming) {
        Map<String, FactRow<T>> rows = incoming.rows(file);
        FactRows stored = rows.isEmpty() ? FactRows.NONE : rivalsOf(file, rows);
        return file.comparison().of(stored.rows(file), rows, (changed, revision) -> save(file, changed, revision));
    }

    /** Every version of the rows that have some text in a column, the earliest first. */
    <T> List<Version> history(FactFile<T> file, Column<?> column, String value) {
        Layout layout = file.layout();
        return jdbc.sql("select %s, revision from versions_of(null::%s, ?, ?) order by revision"
                        .formatted(columns(layout, AS_TEXT), table(layout)))
                .params(column.name(), value)
                .query((row, number) -> {
                    FactRow<T> version = file.reread(cells(row, layout));
                    return new Version(row.getLong("revision"), version.key(), new LaidOut(layout, version.cells()));
                })
                .list();
    }

    /** The stored rows that new ones could replace, or repeat under a key that only looks the same. */
    private <T> FactRows rivalsOf(FactFile<T> file, Map<String, FactRow<T>> rows) {
        List<GasPeriod> periods =
                rows.values().stream().map(row -> file.days(row.fact())).toList();
        GasDay first = periods.stream().map(GasPeriod::from).min(naturalOrder()).orElseThrow();
        GasDay last = periods.stream().map(GasPeriod::to).max(naturalOrder()).orElseThrow();
        return select(
                file,
                "(first_day <= ? and last_day >= ?) or key = any (?)",
                List.of(last.date(), first.date(), rows.keySet().toArray(String[]::new)));
    }

    private <T> FactRows select(FactFile<T> file, String condition, List<Object> values) {
        Layout layout = file.layout();
        String sql = "select %s from %s where %s".formatted(columns(layout, AS_TEXT), table(layout), condition);
        List<FactRow<T>> rows = jdbc.sql(sql)
                .params(values)
                .query((row, number) -> file.reread(cells(row, layout)))
                .list();
        return FactRows.of(file, rows);
    }

    private <T> void save(FactFile<T> file, List<FactRow<T>> rows, long revision) {
        if (rows.isEmpty()) {
            return;
        }
        Layout layout = file.layout();
        String upsert = """
                insert into %1$s (key, first_day, last_day, revision, %2$s) values (?, ?, ?, ?, %3$s)
                on conflict (key) do update
                set (first_day, last_day, revision, %2$s) = (excluded.first_day, excluded.last_day, excluded.revision, %4$s)
                """.formatted(
                table(layout), columns(layout, "\"%s\""), columns(layout, "?"), columns(layout, "excluded.\"%s\""));
        JdbcClient.BatchSpec batch = jdbc.sql(upsert).batch();
        for (FactRow<T> row : rows) {
            GasPeriod days = file.days(row.fact());
            List<@Nullable Object> values = new ArrayList<>(
                    List.of(row.key(), days.from().date(), days.to().date(), revision));
            layout.columns()
                    .forEach(column -> values.add(
                            row.cells().value(column).map(FactTables::inSql).orElse(null)));
            batch.entry(values);
        }
        batch.update();
    }

    private static List<String> cells(ResultSet row, Layout layout) throws SQLException {
        List<String> cells = new ArrayList<>();
        for (int position = 1; position <= layout.columns().size(); position++) {
            cells.add(row.getString(position));
        }
        return cells;
    }

    private static Object inSql(Object value) {
        if (value instanceof Coded coded) {
            return coded.code();
        } else if (value instanceof GasDay day) {
            return day.date();
        } else if (value instanceof GasMonth month) {
            return month.firstDate();
        } else if (value instanceof ClockTime time) {
            return time.instant().atOffset(ZoneOffset.UTC);
        }
        return value instanceof Money money ? money.zloty() : value;
    }

    private static String table(Layout layout) {
        return "fact_" + layout.name().replace('-', '_');
    }

    private static String columns(Layout layout, String pattern) {
        return layout.columns().stream()
                .map(column -> pattern.formatted(column.name()))
                .collect(joining(", "));
    }
}
