package pl.taryfa.common.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.common.testing.Explained.english;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfa.common.activity.RowActivity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.overview.Part;
import pl.taryfa.common.overview.Viewing;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.tariff.TariffSchedule;

/** An activity's files for a test, read by the real layouts and priced by the shipped tariffs. The contracts are A, B and C. */
public final class RowFolder {
    private final RowActivity activity;
    private final Map<String, String> files = new HashMap<>();
    private final List<InputFile> tariffFiles;
    private FactRows stored = FactRows.NONE;

    public RowFolder(RowActivity activity) {
        this.activity = activity;
        this.tariffFiles = new ArrayList<>(activity.shippedTariffs());
    }

    /** Adds rows whose cells are in the order of the layout's columns. Those at the end may be left out. */
    public RowFolder add(String layoutName, String... rows) {
        Layout layout = layouts().stream()
                .filter(one -> one.name().equals(layoutName))
                .findFirst()
                .orElseThrow();
        String header = layout.columns().stream().map(Column::name).collect(joining(","));
        files.put(layout.fileName(), files.getOrDefault(layout.fileName(), header) + "\n" + String.join("\n", rows));
        return this;
    }

    /** Adds the last shipped tariff again, named "next" and from some day on, with texts of its file replaced in pairs. */
    public RowFolder tariffFrom(String day, String... oldAndNew) {
        try (InputStream shipped =
                tariffFiles.get(activity.shippedTariffs().size() - 1).source().open()) {
            String text = new String(shipped.readAllBytes(), UTF_8)
                    .replaceFirst("tariff,name,[^,]*", "tariff,name,next")
                    .replaceFirst("tariff,from,[^,]*", "tariff,from," + day);
            for (int i = 0; i < oldAndNew.length; i += 2) {
                assertThat(text).contains(oldAndNew[i]);
                text = text.replace(oldAndNew[i], oldAndNew[i + 1]);
            }
            tariffFiles.add(InputFile.of("next.csv", text.getBytes(UTF_8)));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A later upload, which is checked against these rows. */
    public RowFolder later() {
        var later = new RowFolder(activity);
        later.stored = rows();
        return later;
    }

    /** Each as {@code column: cause}, in English. */
    public List<String> faults() {
        return worded(findings().faults());
    }

    public List<String> fileWarnings() {
        return worded(findings().warnings());
    }

    public FactRows rows() {
        InputSet input = input();
        FactRows rows = read(input);
        assertThat(input.findings().faults()).isEmpty();
        return rows;
    }

    public Prices prices() {
        return new Prices(PricesFile.read(input(), FactRows.NONE), GasPeriod.ALWAYS);
    }

    public ContractCharges price(String contract, String month) {
        return price(rows(), contract, month);
    }

    /** Of rows that were read earlier, and might not be accepted now. */
    public ContractCharges price(FactRows saved, String contract, String month) {
        ContractCharges priced = activity.pricing(saved, GasMonth.parse(month), tariffs(), prices())
                .price(contract);
        Explained.require(priced);
        return priced;
    }

    public List<Charge> lines(String contract, String code, String month) {
        return price(contract, month).charges().stream()
                .filter(line -> line.subject().type().code().equals(code))
                .toList();
    }

    /** The only line with a code. */
    public Charge line(String contract, String code, String month) {
        List<Charge> lines = lines(contract, code, month);
        assertThat(lines).hasSize(1);
        return lines.get(0);
    }

    /** The column of each fault. */
    public List<String> faultyColumns() {
        return findings().faults().stream().map(Finding::column).toList();
    }

    /** A contract's lines with one code, as {@code amount [clause]}. */
    public List<String> amounts(String contract, String code, String month) {
        return lines(contract, code, month).stream()
                .map(Explained::amountAndClause)
                .toList();
    }

    /** The warnings and holds of a contract's month, in English. */
    public String remarks(String contract, String month) {
        ContractCharges priced = price(contract, month);
        return Stream.concat(priced.warnings().stream(), priced.holds().stream())
                .map(Explained::english)
                .collect(joining(" "));
    }

    /** The parts of one of the activity's pages, in the month of the day on which it is seen. */
    public List<Part> page(String code, String contract, String today, boolean staff) {
        LocalDate date = LocalDate.parse(today);
        var viewing = new Viewing(contract, GasMonth.containing(date), date, staff, tariffs(), prices());
        return activity.overviews().stream()
                .filter(overview -> overview.code().equals(code))
                .flatMap(overview -> overview.sections().apply(rows(), viewing).stream())
                .flatMap(section -> section.parts().stream())
                .toList();
    }

    /** The codes of the answers that contract A's customer can give on a page. */
    public List<String> answers(String code, String today) {
        return page(code, "A", today, false).stream()
                .flatMap(part -> part instanceof Part.Question question ? question.answers().stream() : Stream.empty())
                .map(Part.Question.Answer::code)
                .toList();
    }

    private static List<String> worded(List<Finding> findings) {
        findings.forEach(finding -> Explained.require(finding.cause()));
        return findings.stream()
                .map(finding -> finding.column() + ": " + english(finding.cause()))
                .toList();
    }

    private Findings findings() {
        InputSet input = input();
        read(input);
        return input.findings();
    }

    private FactRows read(InputSet input) {
        return activity.read(
                input, new Register(Set.of("A", "B", "C"), "choice.code", code -> false), stored, tariffs());
    }

    public TariffSchedule tariffs() {
        return Schedules.read(activity, tariffFiles);
    }

    private InputSet input() {
        return new InputSet(
                files.entrySet().stream()
                        .map(file -> InputFile.of(file.getKey(), file.getValue().getBytes(UTF_8)))
                        .toList(),
                layouts());
    }

    private List<Layout> layouts() {
        return Stream.concat(activity.layouts().stream(), Stream.of(PricesFile.FILE.layout()))
                .toList();
    }
}
