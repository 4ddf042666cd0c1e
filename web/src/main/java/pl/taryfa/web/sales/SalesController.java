package pl.taryfa.web.sales;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.OwnActivities;

@Controller
class SalesController {
    private final SalesRegister register;
    private final Clock clock;

    SalesController(SalesRegister register, Clock clock) {
        this.register = register;
        this.clock = clock;
    }

    @GetMapping("/office/invoices/register")
    ModelAndView list(
            @RequestParam(name = "month") Optional<GasMonth> chosen,
            ListQuery query,
            @OwnActivities Set<ActivityKind> own) {
        GasMonth month = chosen.orElseGet(() -> GasMonth.lastEndedBy(clock.instant()));
        List<Sale> sales = register.of(month, query.allowed("activity", own));
        if (query.get("format").equals("csv")) {
            return Download.CSV.asView("sales-%s.csv".formatted(month), SalesRegister.asCsv(sales));
        }
        return new Listing<Sale>("register.title", query, sale -> "/office/invoices/" + sale.id())
                .column("number", "invoice.number", sale -> Value.plain(sale.number()))
                .column("issued", "invoice.issue-date", sale -> Value.of(sale.issueDate()))
                .column("customer", "label.customer", sale -> Value.plain(sale.buyerName()))
                .column("rate", "pdf.vat-rate", sale -> Value.plain(sale.vatCode()))
                .column("net", "label.net-pln", sale -> Value.of(sale.billed().net()))
                .column("vat", "label.vat-pln", sale -> Value.of(sale.billed().vat()))
                .column(
                        "gross",
                        "label.gross-pln",
                        sale -> Value.of(sale.billed().gross()))
                .detail("column.country", sale -> Value.plain(sale.buyerCountry()))
                .detail("invoice.tax-id", sale -> Value.plain(sale.buyerTaxId()))
                .detail("register.seller-nip", sale -> Value.plain(sale.sellerNip()))
                .detail("register.sale-date", sale -> Value.of(sale.month().lastDate()))
                .detail("invoice.corrects", sale -> Value.plain(sale.corrects()))
                .detail("ksef.number", sale -> Value.plain(sale.ksefNumber()))
                .filter("activity", "label.activity", "activity", own)
                .striking(sale -> sale.ksefState().equals("annulled"))
                .show("sales/register", sales)
                .addObject("month", month)
                .addObject("subtotals", SalesRegister.subtotals(sales));
    }
}
