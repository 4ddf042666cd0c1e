package pl.taryfa.web.reports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.invoices.Payout;
import pl.taryfa.web.pages.SheetWriter;
import pl.taryfa.web.pages.Wording;

/** Cases, answer times, missed deadlines and credits paid, in some months. */
record ServiceReport(GasPeriod period, Map<ActivityKind, Figures> byActivity, LocalDate today) {
    private static final int NAME_WIDTH = 30;
    private static final int FIGURE_WIDTH = 18;

    record Line(String name, Figures figures) {}

    record Paid(Text credit, int count, Money net) {}

    public Figures total() {
        return Figures.joining(byActivity.values(), today);
    }

    public List<Line> months(Wording say) {
        Figures total = total();
        return period.months().stream()
                .map(month -> new Line(say.month(month), total.in(month.period())))
                .toList();
    }

    public List<Line> activities(Wording say) {
        return byActivity.entrySet().stream()
                .map(one -> new Line(say.label("activity", one.getKey()), one.getValue()))
                .toList();
    }

    public List<Paid> credits() {
        return total().payouts().stream()
                .collect(groupingBy(payout -> payout.subject().type(), LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .map(kind -> new Paid(
                        kind.getKey().label(),
                        kind.getValue().size(),
                        Money.sum(kind.getValue(), Payout::change).negated()))
                .toList();
    }

    public List<Bars> charts() {
        Figures total = total();
        Function<GasMonth, Figures> figures = month -> total.in(month.period());
        return List.of(
                Bars.of(period.months(), figures, List.of(Measure.RECEIVED, Measure.ANSWERED, Measure.MISSED)),
                Bars.of(period.months(), figures, List.of(Measure.PAID)));
    }

    byte[] workbook(Wording say) {
        return SheetWriter.workbook(say.key("report.title"), workbook -> {
            measures(new SheetWriter<>(workbook, "report.by-month", say.language(), months(say))
                    .column("report.month", NAME_WIDTH, Line::name));
            measures(new SheetWriter<>(workbook, "report.by-activity", say.language(), activities(say))
                    .column("label.activity", NAME_WIDTH, Line::name));
            new SheetWriter<>(workbook, "report.credits", say.language(), total().payouts())
                    .column("credits.document", NAME_WIDTH, Payout::number)
                    .column("invoice.issue-date", FIGURE_WIDTH, payout -> Value.of(payout.issued()))
                    .column("label.contract", FIGURE_WIDTH, Payout::contract)
                    .column(
                            "credits.credit",
                            NAME_WIDTH,
                            payout -> payout.subject().type().label())
                    .column(
                            "label.reference",
                            FIGURE_WIDTH,
                            payout -> payout.subject().reference())
                    .column(
                            "label.net-pln",
                            FIGURE_WIDTH,
                            payout -> payout.change().negated());
        });
    }

    private static void measures(SheetWriter<Line> sheet) {
        for (Measure measure : Measure.values()) {
            sheet.column("measure." + measure.code(), FIGURE_WIDTH, line -> measure.of(line.figures()));
        }
    }
}
