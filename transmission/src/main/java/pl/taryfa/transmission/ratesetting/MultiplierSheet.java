package pl.taryfa.transmission.ratesetting;

import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfa.common.overview.Grid;
import pl.taryfa.common.overview.Part;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.common.tariff.TariffKey;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.tariff.Seasons;
import pl.taryfa.transmission.tariff.TransmissionTariff;

/** Multipliers within their bounds and, given a year's volumes, seasonal factors and correction coefficients. */
public final class MultiplierSheet {
    private static final Column<String> REASON = Column.optional("reason", Format.TEXT);
    private static final Column<BigDecimal> POWER = Column.optional("power", Format.SMALL);
    private static final List<Column<BigDecimal>> MULTIPLIERS = Product.shortTerm().stream()
            .map(product -> Column.required(product.code(), Format.SMALL))
            .toList();
    private static final List<Column<BigDecimal>> VOLUMES = Stream.of(TariffKey.months())
            .map(month -> Column.optional(month.code(), Format.POSITIVE.within(Format.Range.ROUND)))
            .toList();
    private static final List<Month> MONTHS = List.of(Month.values());

    public static final RateSheet SHEET = new RateSheet(
            Layout.of(
                    "multipliers.csv",
                    Stream.of(MULTIPLIERS, List.of(REASON), VOLUMES, List.of(POWER))
                            .flatMap(List::stream)
                            .toArray(Column<?>[]::new)),
            MultiplierSheet::start,
            MultiplierSheet::check,
            row -> new MultiplierSheet(row).result());

    private final Row row;
    private final Optional<SeasonalFactors> seasons;

    private MultiplierSheet(Row row) {
        this.row = row;
        this.seasons = row.find(POWER)
                .map(power -> new SeasonalFactors(
                        MONTHS.stream().collect(Collectors.toMap(month -> month, month -> row.get(volumeOf(month)))),
                        power));
    }

    private static WrittenRow start(TariffVersion version) {
        var row = new WrittenRow();
        Product.shortTerm()
                .forEach(product -> row.with(
                        columnOf(product),
                        version.find(TransmissionTariff.MULTIPLIER, product.code())
                                .flatMap(TariffEntry::number)));
        return row;
    }

    private static void check(Row row) {
        List<Column<BigDecimal>> seasonal =
                Stream.concat(VOLUMES.stream(), Stream.of(POWER)).toList();
        if (seasonal.stream().anyMatch(column -> row.find(column).isPresent())) {
            seasonal.stream()
                    .filter(column -> row.find(column).isEmpty())
                    .forEach(column -> row.fault(column, "multipliers.all-or-none"));
        }
        row.find(POWER)
                .filter(power -> power.compareTo(SeasonalFactors.LARGEST_POWER) > 0 || power.scale() > Seasons.PLACES)
                .ifPresent(power -> row.fault(POWER, "bounds.power"));
        if (row.isSound()) {
            new MultiplierSheet(row).checkBounds();
        }
    }

    private void checkBounds() {
        for (Product product : Product.shortTerm()) {
            Bounds.breach(
                            product,
                            multiplier(product),
                            factors(product),
                            row.find(REASON).isPresent())
                    .ifPresent(breach -> row.fault(columnOf(product), breach));
        }
    }

    private RateSheet.Result result() {
        List<TariffEntry> entries =
                Product.shortTerm().stream().flatMap(this::entries).toList();
        if (seasons.isEmpty()) {
            return new RateSheet.Result(List.of(new Part.Remark(Text.of("multipliers.within-bounds"), false)), entries);
        }
        return new RateSheet.Result(
                List.of(
                        byMonth("multipliers.factors", product -> BigDecimal.ONE),
                        byMonth("multipliers.coefficients", this::multiplier)),
                entries);
    }

    private Stream<TariffEntry> entries(Product product) {
        TariffEntry multiplier = TariffEntry.of(TransmissionTariff.MULTIPLIER, product, multiplier(product))
                .noting(product.lastsOneDayAtMost() ? row.find(REASON).orElse("") : "");
        Stream<TariffEntry> factors = seasons.stream()
                .flatMap(all -> MONTHS.stream()
                        .map(month -> TariffEntry.of(
                                Seasons.factorsOf(product), Seasons.seasonOf(product, month), all.of(product, month))));
        return Stream.concat(Stream.of(multiplier), factors.distinct());
    }

    /** Each month's factor times a multiplier, and their mean in a last row. */
    private Grid byMonth(String titleKey, Function<Product, BigDecimal> multipliers) {
        Stream<Text> names = Stream.concat(
                Stream.of(TariffKey.months()).map(month -> TariffEntry.word(month.code())),
                Stream.of(Text.of("multipliers.mean")));
        List<Grid.GridColumn> columns = new ArrayList<>(List.of(new Grid.GridColumn(
                Text.of("column.month"), names.map(Value::of).toList())));
        for (Product product : Product.shortTerm()) {
            BigDecimal multiplier = multipliers.apply(product);
            List<BigDecimal> factors = factors(product);
            Stream<BigDecimal> figures = Stream.concat(
                    factors.stream().map(factor -> SeasonalFactors.coefficient(multiplier, factor)),
                    Stream.of(SeasonalFactors.mean(multiplier, factors, Seasons.PLACES)));
            columns.add(new Grid.GridColumn(
                    TariffEntry.word(product.code()), figures.map(Value::of).toList()));
        }
        return new Grid(Text.of(titleKey), columns);
    }

    /** One for each month; none without volumes. */
    private List<BigDecimal> factors(Product product) {
        return seasons.stream()
                .flatMap(all -> MONTHS.stream().map(month -> all.of(product, month)))
                .toList();
    }

    private BigDecimal multiplier(Product product) {
        BigDecimal given = row.get(columnOf(product));
        return given.setScale(Math.max(given.scale(), Seasons.PLACES));
    }

    private static Column<BigDecimal> columnOf(Product product) {
        return MULTIPLIERS.get(Product.shortTerm().indexOf(product));
    }

    private static Column<BigDecimal> volumeOf(Month month) {
        return VOLUMES.get(MONTHS.indexOf(month));
    }
}
