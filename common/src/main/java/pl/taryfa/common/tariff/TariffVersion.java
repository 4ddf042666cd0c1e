package pl.taryfa.common.tariff;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Refusal;

/**
 * A tariff as approved for a run of gas days. Asking for a value that it lacks throws a {@link Refusal} that names the
 * value: nothing defaults to zero.
 *
 * @param decision the regulator's decision number; empty if not known
 * @param startNote where its first day comes from, if the decision does not give it; otherwise empty
 */
public record TariffVersion(
        ActivityKind activity,
        String name,
        GasPeriod period,
        String decision,
        List<TariffEntry> entries,
        String startNote) {

    public TariffVersion {
        entries = List.copyOf(entries);
    }

    public TariffVersion(
            ActivityKind activity, String name, GasPeriod period, String decision, List<TariffEntry> entries) {
        this(activity, name, period, decision, entries, "");
    }

    /** The same values on other days. */
    public TariffVersion during(GasPeriod days) {
        return new TariffVersion(activity, name, days, decision, entries, startNote);
    }

    /** The same values under another heading. */
    public TariffVersion headed(String newName, GasPeriod days, String newDecision) {
        return new TariffVersion(
                activity, newName, days, newDecision, entries, days.from().equals(period.from()) ? startNote : "");
    }

    /** With some values added, or put in place of its own. */
    public TariffVersion with(List<TariffEntry> newer) {
        Stream<TariffEntry> kept = entries.stream()
                .filter(own -> newer.stream().noneMatch(other -> other.isFor(own.parameter(), own.key())));
        return new TariffVersion(
                activity,
                name,
                period,
                decision,
                Stream.concat(kept, newer.stream()).toList(),
                startNote);
    }

    public Optional<TariffEntry> find(Parameter parameter, String key) {
        return entries.stream().filter(entry -> entry.isFor(parameter, key)).findFirst();
    }

    /** The numbers that it sets in a table, in the order of their keys. */
    public List<BigDecimal> figures(Parameter table) {
        return table.keys().stream()
                .flatMap(key -> find(table, key).flatMap(TariffEntry::number).stream())
                .toList();
    }

    /** True if it has a value under any of a parameter's keys. */
    public boolean sets(Parameter parameter) {
        return entries.stream().anyMatch(entry -> entry.parameter().name().equals(parameter.name()));
    }

    /** The values that it lacks and that some bill could need. */
    public List<Slot> unset(List<Parameter> parameters) {
        return Slot.of(parameters).stream()
                .filter(slot -> !slot.parameter().optional() && slot.in(this).isEmpty())
                .toList();
    }

    public Calculation figure(Symbol symbol, Parameter parameter) {
        return figure(symbol, entry(parameter, Parameter.NO_KEY));
    }

    public Calculation figure(Symbol symbol, Parameter parameter, Coded key) {
        return figure(symbol, entry(parameter, key.code()));
    }

    /** A figure that is checked against, and enters no formula. */
    public BigDecimal number(Parameter parameter) {
        return new BigDecimal(entry(parameter, Parameter.NO_KEY).value());
    }

    public BigDecimal number(Parameter parameter, Coded key) {
        return new BigDecimal(entry(parameter, key.code()).value());
    }

    /** The clause that sets a value. */
    public String clauseOf(Parameter parameter, Coded key) {
        return entry(parameter, key.code()).clause();
    }

    /** Where a value comes from, if the tariff's own text does not give it. */
    public Optional<String> noteOn(Parameter parameter, Coded key) {
        return Optional.of(entry(parameter, key.code()).note()).filter(note -> !note.isEmpty());
    }

    public int count(Parameter parameter) {
        return Integer.parseInt(entry(parameter, Parameter.NO_KEY).value());
    }

    public int count(Parameter parameter, Coded key) {
        return Integer.parseInt(entry(parameter, key.code()).value());
    }

    public OptionalInt places(Parameter parameter) {
        String value = entry(parameter, Parameter.NO_KEY).value();
        return value.equals(TariffEntry.NONE) ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(value));
    }

    public boolean isOn(Parameter parameter) {
        return entry(parameter, Parameter.NO_KEY).value().equals(TariffEntry.YES);
    }

    public boolean isOn(Parameter parameter, Coded key) {
        return entry(parameter, key.code()).value().equals(TariffEntry.YES);
    }

    /** The clause that sets a single value. */
    public Citation cite(Parameter parameter) {
        return new Citation(name, entry(parameter, Parameter.NO_KEY).clause());
    }

    /** The clauses that hold some rules, in this version's numbering. */
    public Citation cite(Parameter clauses, List<? extends Coded> rules) {
        String numbers = rules.stream()
                .map(rule -> entry(clauses, rule.code()).clause())
                .distinct()
                .collect(joining(", "));
        return new Citation(name, numbers);
    }

    private static Calculation figure(Symbol symbol, TariffEntry entry) {
        return Calculation.of(symbol, entry.parameter().unit().of(new BigDecimal(entry.value())), entry.clause());
    }

    private TariffEntry entry(Parameter parameter, String key) {
        return find(parameter, key)
                .orElseThrow(() ->
                        new Refusal("tariff.missing-value", name, (parameter.name() + " " + key).strip(), period));
    }
}
