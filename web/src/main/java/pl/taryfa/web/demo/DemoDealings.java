package pl.taryfa.web.demo;

import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.web.access.Accounts;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.dossiers.Dossiers;
import pl.taryfa.web.orders.OrderDecisions;
import pl.taryfa.web.orders.OrderForm;
import pl.taryfa.web.orders.OrderSummary;
import pl.taryfa.web.orders.Orders;
import pl.taryfa.web.orders.Purchase;
import pl.taryfa.web.orders.Sending;
import pl.taryfa.web.quotes.Shop;
import pl.taryfa.web.quotes.Shops;

/** What the demo's customers have paid, lodged and ordered by the morning on which it starts. */
@Component
@Profile(Demo.PROFILE)
class DemoDealings {
    private final DemoBank bank;
    private final Dossiers dossiers;
    private final PartyStore parties;
    private final Shops shops;
    private final Orders orders;
    private final OrderDecisions decisions;
    private final Accounts accounts;

    DemoDealings(
            DemoBank bank,
            Dossiers dossiers,
            PartyStore parties,
            Shops shops,
            Orders orders,
            OrderDecisions decisions,
            Accounts accounts) {
        this.bank = bank;
        this.dossiers = dossiers;
        this.parties = parties;
        this.shops = shops;
        this.orders = orders;
        this.decisions = decisions;
        this.accounts = accounts;
    }

    void enter(Instant now) {
        Stream.of("contacts.csv", "securities.csv")
                .forEach(name -> dossiers.save(InputFile.shipped(Demo.class, name), Map.of(), "clerk"));
        bank.enter(user("clerk"));
        OrderSummary granted = order(
                "customer",
                "UP/2024/01",
                now,
                Map.of(
                        "point",
                        "900102",
                        "product",
                        "monthly",
                        "period",
                        "2026-06-01/2026-06-30",
                        "capacity_kwh_h",
                        "3000"));
        decisions.accept(granted.id(), Map.of(), "", user("clerk"));
        order(
                "customer",
                "UP/2024/01",
                now,
                Map.of("point", "900101", "product", "yearly", "capacity_kwh_h", "32000", "pressure_reduction", "yes"));
        order(
                "customer2",
                "UR/2024/01",
                now,
                Map.of("service", "extra-storage", "from", "2026-05-11", "to", "2026-05-17", "quantity", "25000"));
    }

    private OrderSummary order(String login, String code, Instant now, Map<String, String> answers) {
        Contract contract = parties.load().contract(code);
        Shop shop = shops.of(contract.activity());
        Purchase purchase =
                OrderForm.toOrder(contract, shop, answers, now).purchase().orElseThrow();
        return orders.place(
                purchase, shop, new Sending(UUID.randomUUID(), purchase.basket().token()), user(login));
    }

    private SignedIn user(String login) {
        return accounts.signedIn(login).orElseThrow();
    }
}
