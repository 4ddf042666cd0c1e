package pl.taryfa.common.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.text.Language;

/** Lays a version out like the printed tables, with an empty cell for every value that it could have. */
public final class PrintedTariff {

    public enum Role {
        HEADING,
        TEXT,
        /** Written with a decimal point. An empty one is a place for a value. */
        NUMBER,
        DATE
    }

    public record Cell(String text, Role role) {}

    private static final Cell EMPTY = text("");
    private static final Cell NOT_APPLICABLE = text("–");

    private final TariffVersion version;
    private final Language language;
    private final List<List<Cell>> rows = new ArrayList<>();

    private PrintedTariff(TariffVersion version, Language language) {
        this.version = version;
        this.language = language;
    }

    public static List<List<Cell>> rows(TariffVersion version, List<Parameter> parameters, Language language) {
        var printed = new PrintedTariff(version, language);
        printed.heading();
        TariffTable.of(version, parameters).forEach(printed::table);
        printed.singles(TariffTable.singles(parameters));
        printed.clauses(parameters.stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.CLAUSE)
                .toList());
        return printed.rows;
    }

    private void heading() {
        rows.add(List.of(text(language.say("tariff-file.how-to"))));
        start(Stream.of(Marker.TARIFF, Marker.VALUE, Marker.NOTE).map(this::named));
        headingRow(Stated.ACTIVITY, text(version.activity().code()), "");
        headingRow(Stated.NAME, text(Marker.BEFORE_NAME + version.name()), "");
        headingRow(Stated.FROM, new Cell(version.period().from().toString(), Role.DATE), version.startNote());
        headingRow(Stated.TO, new Cell(version.period().to().toString(), Role.DATE), "");
        headingRow(Stated.DECISION, text(version.decision()), "");
    }

    private void headingRow(String key, Cell value, String note) {
        rows.add(List.of(text(Marker.labelled(language.say("tariff-file." + key), key)), value, text(note)));
    }

    private void table(TariffTable table) {
        List<Parameter> columns = table.parameters();
        start(Stream.of(
                        Stream.of(named(Marker.TABLE)),
                        columns.stream().map(this::named),
                        Stream.of(named(Marker.CLAUSE), named(Marker.NOTE)))
                .flatMap(Function.identity()));
        if (columns.stream().anyMatch(column -> column.unit() != Unit.NONE)) {
            rows.add(Stream.concat(
                            Stream.of(named(Marker.UNIT)),
                            columns.stream().map(column -> column.unit().symbol()))
                    .map(PrintedTariff::text)
                    .toList());
        }
        for (String key : table.keys()) {
            row(
                    Marker.labelled(table.labelOf(key, language), key),
                    columns.stream().map(column -> value(column, key)),
                    table.anyIn(key));
        }
    }

    private void singles(List<Parameter> parameters) {
        start(Stream.of(Marker.VALUES, Marker.VALUE, Marker.UNIT, Marker.CLAUSE, Marker.NOTE)
                .map(this::named));
        for (Parameter one : parameters) {
            row(
                    named(one),
                    Stream.of(value(one, Parameter.NO_KEY), text(one.unit().symbol())),
                    version.find(one, Parameter.NO_KEY));
        }
    }

    private void clauses(List<Parameter> parameters) {
        start(Stream.of(Marker.CLAUSES, Marker.CLAUSE, Marker.NOTE).map(this::named));
        Slot.of(parameters).forEach(rule -> row(rule.key(), Stream.empty(), rule.in(version)));
    }

    private void start(Stream<String> headings) {
        rows.add(List.of(EMPTY));
        rows.add(headings.map(heading -> new Cell(heading, Role.HEADING)).toList());
    }

    private void row(String label, Stream<Cell> values, Optional<TariffEntry> source) {
        List<Cell> row = new ArrayList<>(List.of(text(label)));
        values.forEachOrdered(row::add);
        row.add(source.map(entry -> text(entry.clause().replaceFirst("^(?=\\d)", Marker.BEFORE_CLAUSE)))
                .orElse(EMPTY));
        row.add(source.map(entry -> text(entry.note())).orElse(EMPTY));
        rows.add(row);
    }

    private Cell value(Parameter parameter, String key) {
        if (!parameter.keys().contains(key)) {
            return NOT_APPLICABLE;
        }
        return version.find(parameter, key)
                .map(entry -> entry.number().isPresent()
                        ? new Cell(entry.value(), Role.NUMBER)
                        : text(entry.shown().in(language)))
                .orElse(new Cell("", Role.NUMBER));
    }

    private String named(Marker marker) {
        return marker.in(language);
    }

    private String named(Parameter parameter) {
        return Marker.labelled(parameter.label().in(language), parameter.name());
    }

    private static Cell text(String text) {
        return new Cell(text, Role.TEXT);
    }
}
