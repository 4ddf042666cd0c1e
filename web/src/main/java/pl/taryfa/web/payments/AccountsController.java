package pl.taryfa.web.payments;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

/** Balances with their ageing, and an account's statement, for a clerk and for its customer. */
@Controller
class AccountsController {
    private final Receivables receivables;
    private final PaymentRows payments;
    private final PaymentReminders reminders;
    private final PartyStore store;
    private final Clock clock;

    AccountsController(
            Receivables receivables, PaymentRows payments, PaymentReminders reminders, PartyStore store, Clock clock) {
        this.receivables = receivables;
        this.payments = payments;
        this.reminders = reminders;
        this.store = store;
        this.clock = clock;
    }

    @GetMapping({"/office/payments/accounts", "/portal/payments/accounts"})
    ModelAndView list(ListQuery query, @AuthenticationPrincipal SignedIn user) {
        Parties parties = store.load();
        List<Ageing> accounts = accountsOf(user, parties);
        var listing = new Listing<Ageing>(
                "accounts.title",
                query,
                ageing -> ageing.account().page(user.role().area()));
        if (user.isStaff()) {
            listing.column(
                    "customer",
                    "label.customer",
                    ageing -> Value.plain(customerOf(ageing.account(), parties).name()));
        }
        listing.column(
                "activity",
                "label.activity",
                ageing -> Value.of(
                        Text.of("activity." + ageing.account().activity().code())));
        for (Ageing.Band band : Ageing.Band.values()) {
            listing.column(band.code(), "ageing." + band.code(), ageing -> Value.of(ageing.in(band)));
        }
        return listing.column("credit", "ageing.credit", ageing -> Value.of(ageing.credit()))
                .column("balance", "accounts.balance", ageing -> Value.of(ageing.balance()))
                .filter(
                        "activity",
                        "label.activity",
                        "activity",
                        user.activities(),
                        ageing -> ageing.account().activity())
                .show("payments/accounts", accounts)
                .addObject(
                        "inArrears",
                        accounts.stream().filter(Ageing::isInArrears).count());
    }

    @GetMapping({"/office/payments/account", "/portal/payments/account"})
    ModelAndView show(
            @RequestParam ActivityKind activity,
            @RequestParam String customer,
            ListQuery query,
            @AuthenticationPrincipal SignedIn user) {
        var account = new CustomerAccount(activity, customer);
        Parties parties = store.load();
        Ageing ageing = accountsOf(user, parties).stream()
                .filter(one -> one.account().equals(account))
                .findFirst()
                .orElseThrow(NotFound::new);
        var page = new ModelAndView("payments/account");
        AccountStatement statement;
        try {
            statement = statementOf(account, query.get("from"), query.get("to"));
        } catch (Refusal refusal) {
            page.addObject("problem", refusal.reason());
            statement = statementOf(account, "", "");
        }
        var document = new StatementFiles(
                Optional.ofNullable(parties.operators().get(activity.code())), customerOf(account, parties), statement);
        return switch (query.get("format")) {
            case "pdf" -> document.pdf(query.language());
            case "xlsx" -> document.workbook(query.language());
            default ->
                page.addObject("ageing", ageing)
                        .addObject("bands", Ageing.Band.values())
                        .addObject("document", document)
                        .addObject("reminded", reminders.lastSent().get(account));
        };
    }

    @PostMapping("/office/payments/accounts/remind")
    String remindAll(@AuthenticationPrincipal SignedIn clerk, RedirectAttributes redirect) {
        Notices.report(redirect, () -> reminders.send(account -> true, clerk));
        return "redirect:/office/payments/accounts";
    }

    @PostMapping("/office/payments/account/remind")
    String remind(
            @RequestParam ActivityKind activity,
            @RequestParam String customer,
            @AuthenticationPrincipal SignedIn clerk,
            RedirectAttributes redirect) {
        var account = new CustomerAccount(activity, customer);
        NotFound.unless(account.isVisibleTo(clerk));
        Notices.report(redirect, () -> reminders.send(account::equals, clerk));
        return "redirect:" + account.page("/office");
    }

    /** Those that have a contract or anything open. */
    private List<Ageing> accountsOf(SignedIn user, Parties parties) {
        LocalDate today = today();
        Map<CustomerAccount, Ageing> accounts = Ageing.of(receivables.open(user.activities(), user.customer()), today);
        user.contractsAmong(parties)
                .forEach(contract -> accounts.computeIfAbsent(
                        new CustomerAccount(contract.activity(), contract.customer()),
                        account -> new Ageing(account, List.of(), today)));
        return accounts.values().stream()
                .sorted(comparing((Ageing one) -> one.balance().zloty()).reversed())
                .toList();
    }

    /** The last twelve months, unless days are given. */
    private AccountStatement statementOf(CustomerAccount account, String from, String to) {
        LocalDate last = to.isEmpty() ? today() : Cells.date(to);
        LocalDate first = from.isEmpty() ? last.minusYears(1).plusDays(1) : Cells.date(from);
        if (first.isAfter(last)) {
            throw new Refusal("accounts.days-reversed");
        }
        return AccountStatement.of(receivables.of(account), payments.of(account), first, last);
    }

    private static Customer customerOf(CustomerAccount account, Parties parties) {
        return requireNonNull(parties.customers().get(account.customer()));
    }

    private LocalDate today() {
        return new ClockTime(clock.instant()).date();
    }
}
