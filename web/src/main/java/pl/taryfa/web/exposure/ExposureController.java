package pl.taryfa.web.exposure;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.quotes.Shops;

@Controller
class ExposureController {
    private record Exposed(Contract contract, Exposure exposure) {}

    private final Exposures exposures;
    private final Shops shops;

    ExposureController(Exposures exposures, Shops shops) {
        this.exposures = exposures;
        this.shops = shops;
    }

    @GetMapping("/office/contracts/exposure")
    ModelAndView list(ListQuery query, @AuthenticationPrincipal SignedIn user) {
        Books books = exposures.open(user);
        Map<String, List<Deal>> held = user.activities().stream()
                .flatMap(activity -> shops.of(activity).catalogue().held().stream())
                .collect(groupingBy(Deal::contract));
        List<Exposed> rows = user.contractsAmong(books.parties()).stream()
                .map(contract ->
                        new Exposed(contract, books.of(contract, held.getOrDefault(contract.code(), List.of()))))
                .sorted(comparing(row -> row.exposure().headroom().zloty()))
                .toList();
        return new Listing<Exposed>(
                        "exposure.title",
                        query,
                        row -> Links.contract("/office", row.contract().code()))
                .column(
                        "contract",
                        "label.contract",
                        row -> Value.plain(row.contract().code()))
                .column(
                        "customer",
                        "label.customer",
                        row -> Value.plain(books.parties().buyer(row.contract()).name()))
                .column("state", "label.state", row -> row.exposure().standing())
                .column(
                        "unpaid",
                        "exposure.unpaid",
                        row -> Value.of(row.exposure().unpaid()))
                .column(
                        "total",
                        "exposure.total",
                        row -> Value.of(row.exposure().total()))
                .column(
                        "security",
                        "exposure.security",
                        row -> Value.of(row.exposure().security()))
                .column(
                        "headroom",
                        "exposure.headroom",
                        row -> Value.of(row.exposure().headroom()))
                .filter(
                        "activity",
                        "label.activity",
                        "activity",
                        user.activities(),
                        row -> row.contract().activity())
                .show("exposure/list", rows);
    }
}
