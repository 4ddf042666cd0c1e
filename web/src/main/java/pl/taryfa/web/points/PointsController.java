package pl.taryfa.web.points;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.usage.Gap;
import pl.taryfa.common.usage.PlaceUse;
import pl.taryfa.common.usage.Usage;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;

/** The same pages for a clerk, who sees the contracts of some activities, and for a customer, who sees its own. */
@Controller
@RequestMapping({"/office/points", "/portal/points"})
class PointsController {

    private final FactStores stores;
    private final PartyStore parties;
    private final Clock clock;

    PointsController(FactStores stores, PartyStore parties, Clock clock) {
        this.stores = stores;
        this.parties = parties;
        this.clock = clock;
    }

    @GetMapping
    String list(
            @RequestParam(name = "contract") Optional<String> code,
            @RequestParam(name = "month") Optional<GasMonth> chosenMonth,
            @AuthenticationPrincipal SignedIn user,
            Model model) {
        Parties all = parties.load();
        List<Contract> visible = visibleTo(user, all);
        GasMonth month = chosenMonth.orElse(GasMonth.lastEndedBy(clock.instant()));
        model.addAttribute("parties", all).addAttribute("contracts", visible).addAttribute("month", month);
        code.map(chosen -> find(chosen, user))
                .or(() -> visible.stream().findFirst())
                .ifPresent(contract -> {
                    Usage usage = stores.usage(contract.activity(), month, contract.code());
                    model.addAttribute("contract", contract)
                            .addAttribute("places", usage.placesOf(contract.code()))
                            .addAttribute(
                                    "gaps",
                                    usage.gapsOf(contract.code()).stream()
                                            .collect(groupingBy(
                                                    Gap::place,
                                                    summingLong(
                                                            gap -> gap.hours().count()))))
                            .addAttribute("balances", usage.balancesOf(contract.code()));
                });
        return "points/list";
    }

    @GetMapping("/point")
    String show(
            @RequestParam(name = "contract") String code,
            @RequestParam String point,
            @RequestParam GasMonth month,
            @AuthenticationPrincipal SignedIn user,
            Model model) {
        Contract contract = find(code, user);
        Usage usage = stores.usage(contract.activity(), month, contract.code());
        PlaceUse use = usage.placesOf(code).stream()
                .filter(one -> one.place().code().equals(point))
                .findFirst()
                .orElseThrow(NotFound::new);
        model.addAttribute("contract", contract)
                .addAttribute("month", month)
                .addAttribute("use", use)
                .addAttribute("chart", new Chart(month, use))
                .addAttribute(
                        "gaps",
                        usage.gapsOf(code).stream()
                                .filter(gap -> gap.place().equals(use.place()))
                                .toList());
        return "points/point";
    }

    @GetMapping("/quantities")
    ResponseEntity<byte[]> quantities(
            @RequestParam(name = "contract") String code,
            @RequestParam GasMonth month,
            @AuthenticationPrincipal SignedIn user,
            Locale locale) {
        Contract contract = find(code, user);
        byte[] workbook =
                QuantitiesWorkbook.of(stores.usage(contract.activity(), month, code), code, month, Language.of(locale));
        return Download.XLSX.of(Download.fileName(code + " " + month, "xlsx"), workbook);
    }

    private static List<Contract> visibleTo(SignedIn user, Parties all) {
        return user.contractsAmong(all).stream()
                .filter(contract -> Activities.of(contract.activity()).hasPoints())
                .toList();
    }

    private Contract find(String code, SignedIn user) {
        return parties.findContract(code.replace('\0', '?'))
                .filter(contract -> user.maySee(contract)
                        && Activities.of(contract.activity()).hasPoints())
                .orElseThrow(NotFound::new);
    }
}
