package pl.taryfa.regasification.overviews;

import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.overview.Figures;
import pl.taryfa.common.overview.Grid;
import pl.taryfa.common.overview.Part;
import pl.taryfa.common.overview.Plots;
import pl.taryfa.common.overview.Section;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.overview.Viewing;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.days.DayFiles;
import pl.taryfa.regasification.days.Loading;
import pl.taryfa.regasification.days.LoadingUse;
import pl.taryfa.regasification.days.SendOut;
import pl.taryfa.regasification.orders.Holdings;
import pl.taryfa.regasification.orders.Order;
import pl.taryfa.regasification.orders.OrderBook;
import pl.taryfa.regasification.restrictions.RestrictionsFile;
import pl.taryfa.regasification.stock.StockDay;
import pl.taryfa.regasification.stock.StockLedger;

/** A contract's month at the terminal: its stock against the programme, its orders, loadings and restrictions. */
public final class StockOverview {
    private final FactRows rows;
    private final Viewing viewing;
    private final GasPeriod month;

    private StockOverview(FactRows rows, Viewing viewing) {
        this.rows = rows;
        this.viewing = viewing;
        this.month = viewing.month().period();
    }

    public static List<Section> of(FactRows rows, Viewing viewing) {
        var overview = new StockOverview(rows, viewing);
        return Section.shown(Stream.of(overview.stock(), overview.services()));
    }

    private Section stock() {
        Text title = Text.of("stock.title");
        var sendOut = new SendOut(rows, viewing.contract());
        if (month.days().stream()
                .allMatch(day ->
                        sendOut.rowOf(day).isEmpty() && sendOut.estimateOf(day).isEmpty())) {
            return new Section(title, List.of());
        }
        var ledger = new StockLedger(rows, viewing.contract(), viewing.prices());
        List<StockDay> days = ledger.of(month);
        Optional<Long> opening =
                ledger.of(month.from().plusDays(-1).period()).get(0).closing().kwh();
        List<Part> parts = new ArrayList<>(List.of(
                chart(days),
                Figures.NONE.and("stock.opening", Value.ifAny(opening, Value::of)),
                ledger(days, sendOut),
                new Part.Remark(Text.of("stock.how"), false)));
        inMonth(DayFiles.ESTIMATES)
                .forEach(estimate -> estimate.description().forEach(text -> parts.add(new Part.Remark(text, false))));
        return new Section(title, parts);
    }

    private Plots chart(List<StockDay> days) {
        Function<StockDay, Optional<BigDecimal>> stock =
                day -> mwh(day.closing().kwh());
        return new Plots(
                month,
                List.of(new Plots.Plot(
                        Text.of("stock.chart"),
                        Unit.MWH,
                        List.of(
                                Plots.Series.of(Plots.Style.AMOUNT, "stock.stock", days, stock),
                                Plots.Series.of(
                                        Plots.Style.CEILING,
                                        "stock.ceiling",
                                        days,
                                        day -> day.ceiling().map(kwh -> kwh.movePointLeft(3))),
                                Plots.Series.of(Plots.Style.GUIDE, "stock.most", days, day -> mwh(day.most())),
                                Plots.Series.of(Plots.Style.FLOOR, "stock.least", days, day -> mwh(day.least())),
                                Plots.Series.of(
                                        Plots.Style.MARKS,
                                        "stock.charged",
                                        days,
                                        day -> day.excess().flatMap(excess -> stock.apply(day)))))));
    }

    private static Grid ledger(List<StockDay> days, SendOut sendOut) {
        return Grid.of("stock.ledger", days)
                .column("column.gas_day", day -> Value.of(day.day()))
                .column("stock.unloaded", day -> unlessZero(day.unloaded()))
                .column(
                        "stock.deduction",
                        day -> day.deduction().map(StockOverview::unlessZero).orElse(warning("stock.no-wzl")))
                .column("stock.send-out", day -> day.sendOut().map(Value::of).orElse(warning("stock.missing")))
                .column("stock.loaded", day -> unlessZero(day.loaded()))
                .column("stock.handed-over", day -> unlessZero(day.handedOver()))
                .column(
                        "stock.restated",
                        day -> Value.ifAny(
                                day.stated().flatMap(stated -> day.book().kwh().map(book -> stated - book)),
                                StockOverview::unlessZero))
                .column("stock.stock", day -> Value.ifAny(day.closing().kwh(), Value::of))
                .column("stock.least", day -> Value.ifAny(day.least(), Value::of))
                .column("stock.ceiling", day -> Value.ifAny(day.ceiling(), Value::of))
                .column("stock.excess", day -> Value.ifAny(day.excess(), Value::of))
                .column("stock.remark", day -> remark(day, sendOut))
                .build();
    }

    private static Value remark(StockDay day, SendOut sendOut) {
        if (day.isUnderMinimum()) {
            return warning("stock.under-minimum");
        }
        return Value.ifAny(
                sendOut.estimateOf(day.day()),
                estimate -> new Value.State(Text.of("stock.estimated"), Value.Tone.OPEN));
    }

    private Section services() {
        return new Section(Text.of("stock.services"), List.of(orders(), loadingUse(), loadings(), restrictions()));
    }

    private Grid orders() {
        Holdings holdings = new OrderBook(rows).of(viewing.contract()).during(month);
        return Grid.of(
                        "stock.orders",
                        Stream.concat(holdings.held().stream(), holdings.sold().stream())
                                .toList())
                .column("column.order", order -> Value.plain(order.code()))
                .column("column.service", order -> Value.of(order.service().label()))
                .column("column.from", order -> Value.of(order.period().from()))
                .column("column.to", order -> Value.of(order.period().to()))
                .column(
                        "column.quantity",
                        order -> Value.of(isSold(order) ? order.quantity().negate() : order.quantity()))
                .column(
                        "stock.unit",
                        order -> Value.plain(order.service().unit().symbol()))
                .column(
                        "stock.remark",
                        order -> Value.ifAny(
                                order.boughtFrom(),
                                source -> Value.of(
                                        isSold(order) ? Text.of("stock.sold", source) : Text.of("stock.bought"))))
                .build();
    }

    private Grid loadingUse() {
        return Grid.of("stock.loading-use", LoadingUse.upTo(viewing.month(), rows, viewing.contract()))
                .column("column.service", use -> Value.of(use.service().label()))
                .column("stock.ordered-in-year", use -> Value.of(use.ordered()))
                .column("stock.loaded-so-far", use -> Value.of(use.loaded()))
                .build();
    }

    private Grid loadings() {
        return Grid.of(
                        "file.lng-loadings",
                        inMonth(DayFiles.LOADINGS)
                                .sorted(comparing(Loading::day))
                                .toList())
                .column("column.gas_day", loading -> Value.of(loading.day()))
                .column("column.reference", loading -> Value.plain(loading.code()))
                .column("column.service", loading -> Value.of(loading.service().label()))
                .column("column.kwh", loading -> Value.of(loading.kwh()))
                .build();
    }

    private Grid restrictions() {
        return Grid.of("file.lng-restrictions", inMonth(RestrictionsFile.FILE).toList())
                .column(
                        "column.from",
                        restriction -> Value.plain(restriction.time().from()))
                .column(
                        "column.to",
                        restriction -> Value.plain(restriction.time().to()))
                .column("column.cause", restriction -> Value.of(restriction.causeLabel()))
                .column("column.allowed_mwh_h", restriction -> Value.of(restriction.allowed()))
                .column("column.refusal", restriction -> Value.ifAny(restriction.refusal(), Value::plain))
                .build();
    }

    private boolean isSold(Order order) {
        return !order.contract().equals(viewing.contract());
    }

    private <T extends OfContract> Stream<T> inMonth(FactFile<T> file) {
        return rows.of(viewing.contract(), file, month).stream();
    }

    private static Optional<BigDecimal> mwh(Optional<Long> kwh) {
        return kwh.map(Quantity::mwhOf).map(Quantity::amount);
    }

    private static Value unlessZero(long kwh) {
        return kwh == 0 ? Value.NONE : Value.of(kwh);
    }

    private static Value warning(String key) {
        return new Value.State(Text.of(key), Value.Tone.WARNING);
    }
}
