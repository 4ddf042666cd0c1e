package pl.taryfa.web.bank;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.CsvExport;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.OwnActivities;
import pl.taryfa.web.pages.Uploads;
import pl.taryfa.web.payments.CustomerAccount;
import pl.taryfa.web.payments.Receivable;
import pl.taryfa.web.payments.Receivables;
import pl.taryfa.web.payments.Settling;

@Controller
@RequestMapping("/office/payments/bank")
class BankController {
    private static final int MOST_MEGABYTES = 20;
    private static final int MOST_REMARKS = 20;

    private final StatementLoader loader;
    private final Statements statements;
    private final Transfers transfers;
    private final Reconciliation reconciliation;
    private final Receivables receivables;
    private final Settling settling;
    private final PartyStore store;

    BankController(
            StatementLoader loader,
            Statements statements,
            Transfers transfers,
            Reconciliation reconciliation,
            Receivables receivables,
            Settling settling,
            PartyStore store) {
        this.loader = loader;
        this.statements = statements;
        this.transfers = transfers;
        this.reconciliation = reconciliation;
        this.receivables = receivables;
        this.settling = settling;
        this.store = store;
    }

    @GetMapping
    ModelAndView list(ListQuery query, @OwnActivities Set<ActivityKind> own) {
        List<Transfer> all = transfers.within(own).stream()
                .sorted(comparing(transfer -> transfer.state() != Transfer.State.UNMATCHED))
                .toList();
        return new Listing<Transfer>("bank.title", query, Transfer::page)
                .column(
                        "date",
                        "column.date",
                        transfer -> Value.of(transfer.booking().date()))
                .column(
                        "party",
                        "column.counterparty",
                        transfer -> Value.plain(transfer.booking().party()))
                .column(
                        "title",
                        "column.bank-statement.title",
                        transfer -> Value.plain(transfer.booking().title()))
                .column("state", "label.state", Transfer::standing)
                .column(
                        "amount",
                        "payments.amount-pln",
                        transfer -> Value.of(transfer.booking().amount()))
                .detail(
                        "column.counterparty_account",
                        transfer -> Value.plain(transfer.booking().partyAccount()))
                .filter("state", "label.state", "transfer-state", List.of(Transfer.State.values()), Transfer::state)
                .show("bank/list", all)
                .addObject("statements", statements.latest(own));
    }

    @PostMapping
    String load(
            @RequestParam MultipartFile file,
            @RequestParam Optional<ActivityKind> seller,
            @AuthenticationPrincipal SignedIn clerk,
            RedirectAttributes redirect) {
        var findings = new Findings();
        Notices.report(redirect, () -> {
            if (file.getSize() > DataSize.ofMegabytes(MOST_MEGABYTES).toBytes()) {
                throw new Refusal("table.too-large", MOST_MEGABYTES);
            }
            return loader.load(Uploads.asInput(file), seller, clerk, findings)
                    .orElseThrow(() -> new Refusal("bank.not-loaded"));
        });
        List<Finding> shown = findings.hasFaults() ? findings.faults() : findings.warnings();
        redirect.addFlashAttribute("remarks", shown.stream().limit(MOST_REMARKS).toList());
        return "redirect:/office/payments/bank";
    }

    @GetMapping("/template")
    ResponseEntity<byte[]> template() {
        List<String> header =
                CsvStatement.LAYOUT.columns().stream().map(Column::name).toList();
        return Download.CSV.of(
                CsvStatement.LAYOUT.fileName(), CsvExport.forSpreadsheet(List.of(header), Language.ENGLISH));
    }

    @GetMapping("/files/{id}")
    ResponseEntity<byte[]> original(@PathVariable long id, @OwnActivities Set<ActivityKind> own) {
        InputFile file = statements.file(id, own);
        return Download.OPAQUE.of(file.name(), file.bytes());
    }

    @GetMapping("/{id}")
    String show(@PathVariable long id, @AuthenticationPrincipal SignedIn clerk, Model model) {
        Transfer transfer = transfers.require(id, clerk.activities());
        Parties parties = store.load();
        if (transfer.owner().isPresent()) {
            settling.show(transfer.ref(), clerk, model);
        } else {
            model.addAttribute("leads", reconciliation.leadsFor(transfer))
                    .addAttribute(
                            "contracts",
                            List.copyOf(parties.within(transfer.activities())
                                    .contracts()
                                    .values()));
        }
        model.addAttribute("transfer", transfer).addAttribute("parties", parties);
        return "bank/transfer";
    }

    @PostMapping("/{id}/assign")
    String assign(
            @PathVariable long id,
            @RequestParam String contract,
            @AuthenticationPrincipal SignedIn clerk,
            RedirectAttributes redirect) {
        Contract chosen = clerk.contract(contract, store.load());
        Notices.report(
                redirect,
                () -> reconciliation.assign(id, new CustomerAccount(chosen.activity(), chosen.customer()), clerk));
        return "redirect:/office/payments/bank/{id}";
    }

    @PostMapping("/{id}/settle")
    String settle(
            @PathVariable long id,
            @RequestParam String item,
            @AuthenticationPrincipal SignedIn clerk,
            RedirectAttributes redirect) {
        Receivable chosen = receivables.require(Receivable.Ref.parse(item), clerk);
        Notices.report(redirect, () -> reconciliation.settle(id, chosen, clerk));
        return "redirect:/office/payments/bank/{id}";
    }

    @PostMapping("/{id}/release")
    String release(
            @PathVariable long id,
            @RequestParam boolean aside,
            @AuthenticationPrincipal SignedIn clerk,
            RedirectAttributes redirect) {
        Notices.report(redirect, () -> reconciliation.release(id, aside, clerk));
        return "redirect:/office/payments/bank/{id}";
    }
}
