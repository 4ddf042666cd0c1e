package pl.taryfa.web.testing;

import static java.util.stream.Collectors.toMap;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.InputFile;

/** A folder of input files, with the totals expected of it for some months. */
public record Case(Path folder) {

    private static final Path BUNDLED = Path.of("src/test/resources/cases");

    public static final Case PUBLISHED_INVOICE = named("published-invoice");

    public static Case named(String name) {
        return new Case(BUNDLED.resolve(name));
    }

    /** One whose expected totals are those under a tariff's second reading, or once its doubts are excluded. */
    public static Case byChoice(String name) {
        return new Case(BUNDLED.resolveSibling("cases-by-choice").resolve(name));
    }

    /** The project's cases, and the one that {@code TARYFA_EXTRA_CASE} names, if it is set. */
    public static List<Case> all() {
        Stream<Path> bundled = list(BUNDLED).stream().filter(Files::isDirectory);
        return Stream.concat(bundled, extra().stream()).map(Case::new).toList();
    }

    public static Optional<Path> extra() {
        return Optional.ofNullable(System.getenv("TARYFA_EXTRA_CASE")).map(Path::of);
    }

    public List<Path> paths() {
        return list(folder).stream().filter(Files::isRegularFile).toList();
    }

    public List<InputFile> files() {
        return paths().stream().map(InputFile::of).toList();
    }

    public List<String> months() {
        return list(folder.resolve("expected")).stream()
                .map(file -> file.getFileName().toString().replace(".csv", ""))
                .toList();
    }

    /** The first of them. */
    public String month() {
        return months().get(0);
    }

    public Map<String, Money> expected() throws IOException {
        return expected(month());
    }

    public Map<String, Money> expected(String month) throws IOException {
        return totals(Files.readString(folder.resolve("expected").resolve(month + ".csv")));
    }

    /** Copies the input files into a folder, where a test can change them. */
    public Path copyTo(Path target) throws IOException {
        for (Path path : paths()) {
            Files.write(target.resolve(path.getFileName()), Files.readAllBytes(path));
        }
        return target;
    }

    /** Charge lines in CSV, summed by contract, place and charge. */
    public static Map<String, Money> totals(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream()
                .collect(toMap(
                        row -> String.join(
                                " ", row.getField("contract"), row.getField("place"), row.getField("charge")),
                        row -> Money.of(row.getField("net_pln")),
                        Money::plus));
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
