package pl.taryfa.common.lapses;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.overview.Grid;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffEntry;

/**
 * Credits for poor service are fractions of the national average wage of the year before the tariff is approved.
 *
 * @param amounts the tariff's table of them
 * @param divisors 50 for a credit of 1/50
 */
public record WageCredits<K extends LapseKind>(Parameter amounts, List<K> kinds, ToIntFunction<K> divisors) {
    private static final Column<Money> WAGE = Column.required("wage_pln", Format.MONEY);

    public RateSheet sheet() {
        return new RateSheet(
                Layout.of("wage-credits.csv", WAGE),
                version -> new WrittenRow(),
                WageCredits::check,
                row -> of(row.get(WAGE)));
    }

    private static void check(Row row) {
        if (row.get(WAGE).isZero()) {
            row.fault(WAGE, "cell.zero");
        }
    }

    private RateSheet.Result of(Money wage) {
        Function<K, BigDecimal> credit =
                kind -> wage.zloty().divide(BigDecimal.valueOf(divisors.applyAsInt(kind)), 2, RoundingMode.HALF_UP);
        Grid credits = Grid.of("parameter.service-credit", kinds)
                .column("wage-credits.lapse", kind -> Value.of(kind.label()))
                .column("wage-credits.fraction", kind -> Value.plain("1/" + divisors.applyAsInt(kind)))
                .column("wage-credits.credit", credit.andThen(Value::of))
                .build();
        return new RateSheet.Result(
                List.of(credits),
                kinds.stream()
                        .map(kind -> TariffEntry.of(amounts, kind, credit.apply(kind)))
                        .toList());
    }
}
