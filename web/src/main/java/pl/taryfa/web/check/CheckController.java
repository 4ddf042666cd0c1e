package pl.taryfa.web.check;

import java.util.List;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.Uploads;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.tariffs.Tariffs;
import pl.taryfa.web.vat.VatStore;

/** Checks an uploaded document against the stored facts, and saves nothing. */
@Controller
@RequestMapping({"/office/check", "/portal/check"})
class CheckController {
    private static final String PAGE = "check/check";

    private final PartyStore store;
    private final FactStores stores;
    private final TariffStore tariffs;
    private final VatStore vat;
    private final InvoiceArchive archive;

    CheckController(PartyStore store, FactStores stores, TariffStore tariffs, VatStore vat, InvoiceArchive archive) {
        this.store = store;
        this.stores = stores;
        this.tariffs = tariffs;
        this.vat = vat;
        this.archive = archive;
    }

    @GetMapping
    String form() {
        return PAGE;
    }

    @PostMapping
    String check(
            @RequestParam MultipartFile file,
            @RequestParam(defaultValue = "") String month,
            @AuthenticationPrincipal SignedIn user,
            Model model) {
        var findings = new Findings();
        try {
            Fa3Reader.read(Uploads.asInput(file), findings)
                    .map(document ->
                            check(document, month.isBlank() ? document.likelyMonth() : GasMonth.parse(month), user))
                    .ifPresent(result -> model.addAttribute("result", result));
        } catch (Refusal refusal) {
            Notices.problem(model, refusal.reason());
        }
        model.addAttribute("findings", findings);
        return PAGE;
    }

    private InvoiceCheck.Result check(Received document, GasMonth month, SignedIn user) {
        Parties parties = store.load();
        Tariffs inForce = tariffs.load();
        return new InvoiceCheck(
                        parties,
                        user.contractsAmong(parties),
                        month,
                        contract -> stores.pricing(contract.activity(), month, inForce.of(contract.activity()))
                                .price(contract.code()),
                        vat.load())
                .of(document, contract -> issuedBefore(document, contract, month, user));
    }

    private List<Received> issuedBefore(Received document, Contract contract, GasMonth month, SignedIn user) {
        return archive.xmlOf(contract.code(), month, user).entrySet().stream()
                .takeWhile(issued -> !issued.getKey().equals(document.number()))
                .map(issued -> Fa3Reader.read(InputFile.of(issued.getKey(), issued.getValue()), new Findings())
                        .orElseThrow())
                .toList();
    }
}
