package pl.taryfa.common.tariff;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.SheetCell;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** Makes a version of what a file states, and reports each fault at its cell. */
final class TariffReading {
    private static final List<String> HEADING_KEYS =
            List.of(Stated.ACTIVITY, Stated.NAME, Stated.FROM, Stated.TO, Stated.DECISION);

    private final String file;
    private final TariffValues values;
    private final Findings findings;
    private final Map<String, Stated> stated = new LinkedHashMap<>();
    /** One cell, such as a column's unit, can be at fault for many values. */
    private final Set<Finding> faults = new LinkedHashSet<>();

    TariffReading(String file, List<Stated> all, boolean stored, Findings findings) {
        this.file = file;
        this.values = new TariffValues(all, stored);
        this.findings = findings;
        all.forEach(this::add);
    }

    /** It holds the values that could be read, whatever is wrong with the others. */
    Optional<TariffVersion> version(
            Function<ActivityKind, List<Parameter>> parameters, Function<TariffVersion, List<Objection>> checks) {
        Optional<ActivityKind> activity =
                heading(Stated.ACTIVITY, cell -> Cells.oneOf(ActivityKind.class).apply(cell.intact()));
        Optional<String> name = heading(Stated.NAME, cell -> Cells.code(cell.asCode()));
        Optional<GasPeriod> period = period();
        String decision = text(statedHeading(Stated.DECISION).map(Stated::value));
        String startNote = text(statedHeading(Stated.FROM).map(Stated::note));
        List<TariffEntry> entries = activity.map(parameters).map(this::entries).orElse(List.of());
        Optional<TariffVersion> version = activity.isPresent() && name.isPresent()
                ? period.map(days -> new TariffVersion(activity.get(), name.get(), days, decision, entries, startNote))
                : Optional.empty();
        version.map(checks).orElse(List.of()).forEach(this::object);
        faults.stream().sorted(Comparator.comparingLong(Finding::row)).forEach(findings::fault);
        return version;
    }

    private void add(Stated one) {
        Stated first = stated.putIfAbsent(one.identity(), one);
        if (first != null) {
            fault(
                    one.parameter().row() == one.value().row() ? one.parameter() : one.key(),
                    "table.repeated",
                    Cells.quoted(one.identity()),
                    first.value().row());
        } else if (one.isHeading() && HEADING_KEYS.stream().noneMatch(one.key().text()::equalsIgnoreCase)) {
            fault(one.key(), "cell.not-one-of", Cells.quoted(one.key().text()), String.join(", ", HEADING_KEYS));
        }
    }

    private Optional<GasPeriod> period() {
        Optional<GasDay> from = heading(Stated.FROM, values::day);
        Optional<GasDay> to = heading(Stated.TO, values::day);
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        if (from.get().isAfter(to.get())) {
            object(new Objection(Stated.HEADING, Stated.TO, Text.of("cell.ends-before-start", to.get(), from.get())));
            return Optional.empty();
        }
        return Optional.of(new GasPeriod(from.get(), to.get()));
    }

    private <T> Optional<T> heading(String key, Function<SheetCell, T> parser) {
        Optional<Stated> row = statedHeading(key);
        if (row.isEmpty()) {
            faults.add(Finding.inFile(file, Text.of("tariff.heading-missing")));
        }
        return row.flatMap(found -> required(found.value(), parser));
    }

    private Optional<Stated> statedHeading(String key) {
        return Optional.ofNullable(stated.get(Stated.identity(Stated.HEADING, key)));
    }

    private List<TariffEntry> entries(List<Parameter> known) {
        return stated.values().stream()
                .filter(one -> !one.isHeading())
                .flatMap(one -> parameterOf(one, known).flatMap(parameter -> entry(one, parameter)).stream())
                .toList();
    }

    private Optional<Parameter> parameterOf(Stated one, List<Parameter> known) {
        String name = one.parameter().text();
        Optional<Parameter> named = known.stream()
                .filter(parameter -> parameter.name().equalsIgnoreCase(name))
                .findFirst();
        if (named.isEmpty()) {
            fault(one.parameter(), "tariff.unknown-parameter", Cells.quoted(name));
        }
        return named;
    }

    private Optional<TariffEntry> entry(Stated one, Parameter parameter) {
        Optional<String> key = parameter.keys().stream()
                .filter(one.key().text()::equalsIgnoreCase)
                .findFirst();
        if (key.isEmpty()) {
            fault(one.key(), "cell.not-one-of", Cells.quoted(one.key().text()), String.join(", ", parameter.keys()));
        }
        if (!TariffValues.spells(one.unit().text(), parameter.unit())) {
            fault(
                    one.unit(),
                    parameter.unit() == Unit.NONE ? "tariff.no-unit" : "tariff.wrong-unit",
                    parameter.unit().symbol());
        }
        Optional<String> clause = required(one.clause(), values::clause);
        Optional<String> value = parameter.kind() == Parameter.Kind.CLAUSE
                ? Optional.of("")
                : required(
                        one.value(),
                        cell -> values.clean(
                                cell,
                                parameter,
                                warning -> findings.warn(one.value().finding(file, warning))));
        String note = text(Optional.of(one.note()));
        return key.isPresent() && clause.isPresent()
                ? value.map(clean -> new TariffEntry(parameter, key.get(), clean, clause.get(), note))
                : Optional.empty();
    }

    private String text(Optional<Stated.Spot> spot) {
        return spot.filter(found -> !found.isEmpty())
                .flatMap(found -> required(found, cell -> Cells.text(cell.intact())))
                .orElse("");
    }

    private <T> Optional<T> required(Stated.Spot spot, Function<SheetCell, T> parser) {
        try {
            if (spot.isEmpty() || spot.cell().intact().isEmpty()) {
                throw new Refusal("cell.empty");
            }
            return Optional.of(parser.apply(spot.cell()));
        } catch (Refusal refusal) {
            faults.add(spot.finding(file, refusal.reason()));
            return Optional.empty();
        }
    }

    private void object(Objection objection) {
        Stated one = stated.get(Stated.identity(objection.parameter(), objection.key()));
        faults.add(
                one == null
                        ? Finding.inFile(file, objection.cause())
                        : one.value().finding(file, objection.cause()));
    }

    private void fault(Stated.Spot spot, String key, Object... args) {
        faults.add(spot.finding(file, Text.of(key, args)));
    }
}
