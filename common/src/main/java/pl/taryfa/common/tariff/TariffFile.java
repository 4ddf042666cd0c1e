package pl.taryfa.common.tariff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** Reads a tariff version from its file: a few {@code tariff} rows that say what it is, then one row a value. */
public final class TariffFile {

    private static final Column<String> PARAMETER = Column.required("parameter", Cells::code);
    private static final Column<String> KEY = Column.optional("key", Cells::code);
    private static final Column<String> VALUE = Column.optional("value", Cells::text);
    private static final Column<String> UNIT = Column.optional("unit", Cells::code);
    private static final Column<String> CLAUSE = Column.optional("clause", Cells::code);
    private static final Column<String> NOTE = Column.optional("note", Cells::text);
    private static final Layout LAYOUT = Layout.of("tariff.csv", PARAMETER, KEY, VALUE, UNIT, CLAUSE, NOTE);

    private static final String HEADING = "tariff";

    private static final int MOST_PLACES = 12;
    private static final int LARGEST_COUNT = 9_999;

    private final InputFile file;
    private final Findings findings;
    private final Function<ActivityKind, List<Parameter>> parameters;
    private final Map<String, Long> firstRows = new HashMap<>();
    private final List<TariffEntry> entries = new ArrayList<>();
    private @Nullable ActivityKind activity;
    private @Nullable String name;
    private @Nullable GasDay from;
    private @Nullable GasDay to;
    private String decision = "";
    private String startNote = "";

    private TariffFile(InputFile file, Function<ActivityKind, List<Parameter>> parameters, Findings findings) {
        this.file = file;
        this.parameters = parameters;
        this.findings = findings;
    }

    /** The version in a file; empty if the file has faults, which are added to the findings. */
    public static Optional<TariffVersion> read(
            InputFile file, Function<ActivityKind, List<Parameter>> parameters, Findings findings) {
        long faultsBefore = findings.faultCount();
        var reader = new TariffFile(file, parameters, findings);
        new Table(file, LAYOUT, findings).forEach(reader::readRow);
        return findings.faultCount() == faultsBefore ? reader.version() : Optional.empty();
    }

    private void readRow(Row row) {
        String parameter = row.get(PARAMETER).toLowerCase(Locale.ROOT);
        String key = row.find(KEY).orElse(Parameter.NO_KEY);
        String both = (parameter + " " + key).strip();
        Long first = firstRows.putIfAbsent(both.toLowerCase(Locale.ROOT), row.number());
        if (first != null) {
            row.fault(PARAMETER, "table.repeated", both, first);
        } else if (parameter.equals(HEADING)) {
            readHeading(row, key.toLowerCase(Locale.ROOT));
        } else if (activity != null) {
            readEntry(row, parameters.apply(activity), parameter, key);
        } else if (!firstRows.containsKey(HEADING + " activity")) {
            row.fault(PARAMETER, "tariff.activity-first");
        }
    }

    private void readHeading(Row row, String key) {
        switch (key) {
            case "activity" ->
                activity = value(row, Cells.oneOf(ActivityKind.class)).orElse(null);
            case "name" -> name = value(row, Cells::code).orElse(null);
            case "from" -> {
                from = value(row, Cells::gasDay).orElse(null);
                startNote = row.find(NOTE).orElse("");
            }
            case "to" -> to = value(row, Cells::gasDay).orElse(null);
            case "decision" -> decision = row.find(VALUE).orElse("");
            default -> row.fault(KEY, "cell.not-one-of", key, "activity, name, from, to, decision");
        }
    }

    private void readEntry(Row row, List<Parameter> known, String parameterName, String key) {
        Optional<Parameter> named =
                known.stream().filter(one -> one.name().equals(parameterName)).findFirst();
        if (named.isEmpty()) {
            row.fault(PARAMETER, "tariff.unknown-parameter", parameterName);
            return;
        }
        Parameter parameter = named.get();
        Optional<String> knownKey =
                parameter.keys().stream().filter(key::equalsIgnoreCase).findFirst();
        if (knownKey.isEmpty()) {
            row.fault(KEY, "cell.not-one-of", key, String.join(", ", parameter.keys()));
        }
        if (!row.find(UNIT).orElse("").equalsIgnoreCase(parameter.unit().symbol())) {
            row.fault(
                    UNIT,
                    parameter.unit() == Unit.NONE ? "tariff.no-unit" : "tariff.wrong-unit",
                    parameter.unit().symbol());
        }
        if (row.find(CLAUSE).isEmpty()) {
            row.fault(CLAUSE, "cell.empty");
        }
        Optional<String> value = cleanValue(row, parameter);
        if (row.isSound()) {
            String note = row.find(NOTE).orElse("");
            entries.add(new TariffEntry(parameter, knownKey.orElseThrow(), value.orElseThrow(), row.get(CLAUSE), note));
        }
    }

    private static Optional<String> cleanValue(Row row, Parameter parameter) {
        return switch (parameter.kind()) {
            case FIGURE -> value(row, cell -> figure(cell, parameter.unit()));
            case COUNT -> value(row, cell -> wholeUpTo(LARGEST_COUNT, cell));
            case PLACES -> value(row, TariffFile::places);
            case SWITCH -> value(row, cell -> Cells.yesOrNo(cell) ? TariffEntry.YES : TariffEntry.NO);
            case CLAUSE -> Optional.of("");
        };
    }

    private static String figure(String cell, Unit unit) {
        BigDecimal figure = unit == Unit.PERCENT ? Cells.percent(cell) : Cells.decimal(cell);
        return figure.toPlainString();
    }

    private static String places(String cell) {
        if (cell.equalsIgnoreCase(TariffEntry.NONE)) {
            return TariffEntry.NONE;
        }
        return wholeUpTo(MOST_PLACES, cell);
    }

    private static String wholeUpTo(int largest, String cell) {
        long number = Cells.whole(cell);
        if (number > largest) {
            throw new Refusal("cell.above", cell, largest);
        }
        return Long.toString(number);
    }

    private static <T> Optional<T> value(Row row, Function<String, T> parser) {
        if (row.find(VALUE).isEmpty()) {
            row.fault(VALUE, "cell.empty");
            return Optional.empty();
        }
        return row.parse(VALUE, parser);
    }

    private Optional<TariffVersion> version() {
        if (activity == null || name == null || from == null || to == null) {
            findings.fault(Finding.inFile(file.name(), Text.of("tariff.heading-missing")));
            return Optional.empty();
        }
        if (from.isAfter(to)) {
            long row = requireNonNull(firstRows.get(HEADING + " to"));
            findings.fault(new Finding(file.name(), row, VALUE.name(), Text.of("cell.ends-before-start", to, from)));
            return Optional.empty();
        }
        return Optional.of(new TariffVersion(activity, name, new GasPeriod(from, to), decision, entries, startNote));
    }
}
