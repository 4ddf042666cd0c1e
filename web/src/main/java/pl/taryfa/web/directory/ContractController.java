package pl.taryfa.web.directory;

import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyLayouts;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.dossiers.Attachments;
import pl.taryfa.web.dossiers.Dossiers;
import pl.taryfa.web.exposure.Exposures;
import pl.taryfa.web.facts.Histories;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.quotes.Holding;
import pl.taryfa.web.quotes.Shop;
import pl.taryfa.web.quotes.Shops;

/** A contract's page. Its customer sees the terms, holdings, contacts, securities and files, and can change none. */
@Controller
class ContractController {
    private final PartyStore store;
    private final Dossiers dossiers;
    private final Attachments attachments;
    private final Shops shops;
    private final Exposures exposures;
    private final Histories histories;
    private final Clock clock;

    ContractController(
            PartyStore store,
            Dossiers dossiers,
            Attachments attachments,
            Shops shops,
            Exposures exposures,
            Histories histories,
            Clock clock) {
        this.store = store;
        this.dossiers = dossiers;
        this.attachments = attachments;
        this.shops = shops;
        this.exposures = exposures;
        this.histories = histories;
        this.clock = clock;
    }

    @GetMapping({"/office/contracts/record", "/portal/contracts/record"})
    String show(@RequestParam String code, @AuthenticationPrincipal SignedIn user, Model model) {
        Parties parties = store.load();
        Contract contract = user.contract(code, parties);
        Shop shop = shops.of(contract.activity());
        List<Deal> held = shop.heldBy(contract);
        List<Attachments.Attachment> files = attachments.of(contract);
        GasDay today = GasDay.containing(clock.instant());
        model.addAttribute("contract", contract)
                .addAttribute("customer", parties.buyer(contract))
                .addAttribute("today", today)
                .addAttribute("holdings", Holding.from(today, held, shop))
                .addAttribute("contacts", dossiers.contactsOf(code))
                .addAttribute("securities", dossiers.securitiesOf(code))
                .addAttribute(
                        "files",
                        files.stream().filter(file -> file.removedAt() == null).toList());
        if (user.customer().isEmpty()) {
            LaidOut row = PartyLayouts.of(contract);
            String page = Links.contract(user.role().area(), code);
            List<Version> versions = Stream.concat(
                            store.historyOf(contract).stream(), dossiers.historyOf(code).stream())
                    .toList();
            model.addAttribute("exposure", exposures.open(user).of(contract, held))
                    .addAttribute("changeForm", new Forms(page).toChange(row))
                    .addAttribute("cells", row.cells())
                    .addAttribute("back", page)
                    .addAttribute(
                            "history",
                            Event.latestFirst(Stream.concat(
                                    Event.of(versions, histories.savingsOf(versions)).stream(),
                                    files.stream().flatMap(Event::of))));
        }
        return "directory/contract";
    }
}
