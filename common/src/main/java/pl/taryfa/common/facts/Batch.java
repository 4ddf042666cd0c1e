package pl.taryfa.common.facts;

import static java.util.Objects.requireNonNull;
import static pl.taryfa.common.facts.Columns.CONTRACT;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.text.Text;

/** The reading of several {@link FactFile}s that came together, against each other and against the stored rows. */
public final class Batch {
    private final InputSet input;
    private final Register contracts;
    private final FactRows known;
    private final Map<FactFile<?>, Table> tables = new HashMap<>();
    private FactRows incoming = FactRows.NONE;

    public Batch(InputSet input, Register contracts, FactRows known) {
        this.input = input;
        this.contracts = contracts;
        this.known = known;
    }

    /** Reads a file whose rows must name a known contract, if they name one, and pass some checks. */
    public void read(FactFile<?> file, List<Consumer<Row>> checks) {
        Table table = input.table(file.layout()).referring(CONTRACT, contracts);
        checks.forEach(table::checking);
        tables.put(file, table);
        incoming = incoming.updatedBy(file.read(table, known));
    }

    /** The rows read so far, and no others. */
    public FactRows incoming() {
        return incoming;
    }

    /** The stored rows. */
    public FactRows known() {
        return known;
    }

    /** The stored rows as saving would leave them. */
    public FactRows all() {
        return known.updatedBy(incoming);
    }

    /** Until this is true, a row that was refused would make the rows that rest on it look wrong too. */
    public boolean isSound() {
        return !input.findings().hasFaults();
    }

    /** Refuses each new row against which a rule finds something. A cancellation is never refused. */
    public <T> void refuse(FactFile<T> file, Column<?> column, Function<T, Optional<Text>> rule) {
        findings(file, rule).forEach((key, cause) -> table(file).fault(key, column, cause));
    }

    /** Refuses the row under a key, a cancellation too, if it came with this batch and changes what is stored. */
    public void refuseChange(FactFile<?> file, String key, Text cause) {
        if (incoming.rows(file).containsKey(key) && incoming.differsFrom(known, file, key)) {
            table(file).fault(key, file.layout().key().get(0), cause);
        }
    }

    public <T> void warn(FactFile<T> file, Column<?> column, Function<T, Optional<Text>> rule) {
        findings(file, rule).forEach((key, cause) -> table(file).warn(key, column, cause));
    }

    private <T> Map<String, Text> findings(FactFile<T> file, Function<T, Optional<Text>> rule) {
        Map<String, Text> findings = new LinkedHashMap<>();
        incoming.standing(file)
                .forEach(row -> rule.apply(row.fact()).ifPresent(cause -> findings.put(row.key(), cause)));
        return findings;
    }

    private Table table(FactFile<?> file) {
        return requireNonNull(tables.get(file));
    }
}
