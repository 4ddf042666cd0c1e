package pl.taryfa.common.ratesetting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import pl.taryfa.common.overview.Part;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.common.tariff.TariffVersion;

/**
 * One such sum: a form of figures, and what follows from them. Texts name it as {@code rate-sheet.<name>}.
 *
 * @param start the figures that its form starts with, given a version
 * @param check reports what is wrong with the figures together
 */
public record RateSheet(
        Layout layout, Function<TariffVersion, WrittenRow> start, Consumer<Row> check, Function<Row, Result> work) {

    /** What a page shows, and the values for a draft, which have no clauses yet. */
    public record Result(List<Part> parts, List<TariffEntry> entries) {}

    public String name() {
        return layout.name();
    }

    /** Works out a file's one row; empty if it has faults, which are added to the findings. */
    public Optional<Result> workOut(InputFile figures, Findings findings) {
        List<Result> results = new ArrayList<>();
        new Table(figures, layout, findings).checking(check).forEach(row -> results.add(work.apply(row)));
        return results.stream().findFirst();
    }
}
