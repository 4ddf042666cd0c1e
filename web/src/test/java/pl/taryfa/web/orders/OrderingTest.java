package pl.taryfa.web.orders;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.quotes.Shop;
import pl.taryfa.web.quotes.Shops;
import pl.taryfa.web.testing.ApplicationTest;

/** Customers K1 and K2, each with a contract in every activity, on 1 September 2025, when storage still has a tariff. */
abstract class OrderingTest extends ApplicationTest {
    static final SignedIn K1 = new SignedIn("one", "", Role.CUSTOMER, "K1");
    static final SignedIn K2 = new SignedIn("two", "", Role.CUSTOMER, "K2");
    static final SignedIn A_CLERK = new SignedIn(CLERK, "", Role.CLERK, null);

    /** 0.3808 × 1.25 × 720 / 100 = 3.4272 zł for each kWh/h. */
    static final String JUNE = "product=monthly period=2026-06-01/2026-06-30 capacity_kwh_h=";

    @Autowired
    Orders orders;

    @Autowired
    OrderDecisions decisions;

    @Autowired
    OrderBook book;

    @Autowired
    Shops shops;

    @Autowired
    PartyStore parties;

    @Autowired
    FactStores stores;

    @Autowired
    TransactionTemplate transaction;

    @BeforeEach
    void saveThePartiesAndTheLimits() {
        time.set("2025-09-01T08:00:00Z");
        save(
                file(
                        "operators.csv",
                        "activity,name,nip,address,iban,email",
                        "transmission,Operator,9995282425,Warszawa,PL57999000097171906642660037,operator@example.com"),
                file(
                        "customers.csv",
                        "customer,name,tax_id,country,address,email",
                        "K1,Pierwsza,9997926996,PL,Łódź,k1@example.com",
                        "K2,Druga,9996704124,PL,Łódź,k2@example.com"),
                file(
                        "contracts.csv",
                        "contract,customer,activity,signed",
                        "T1,K1,transmission,2024-01-01",
                        "T2,K2,transmission,2024-01-01",
                        "L1,K1,regasification,2024-01-01",
                        "L2,K2,regasification,2024-01-01",
                        "S1,K1,storage,2024-01-01"),
                file("points.csv", "point,name,group,kind", "X,Zakład,Ewy,end-user"),
                file("point-capacities.csv", "point,from,to,technical_kwh_h", "X,2026-01-01,2026-12-31,1000"),
                file("lng-capacities.csv", "service,from,to,quantity", "regasification,2026-01-01,2026-12-31,1000"),
                file(
                        "storage-capacities.csv",
                        "facility,from,to,volume_mwh,injection_mwh_h,withdrawal_mwh_h",
                        "kawerna,2025-01-01,2026-12-31,2000,100,100"));
    }

    /** Fills in the order form, with answers as {@code name=value}. */
    OrderForm form(String code, String answers) {
        Contract contract = parties.load().contract(code);
        return OrderForm.toOrder(contract, shops.of(contract.activity()), answersOf(answers), time.instant());
    }

    long order(String contract, String answers) {
        return place(form(contract, answers));
    }

    long place(OrderForm form) {
        Purchase purchase = form.purchase().orElseThrow(() -> new AssertionError(form.asking()));
        return place(purchase, new Sending(UUID.randomUUID(), purchase.basket().token()));
    }

    long place(Purchase purchase, Sending sending) {
        SignedIn user = purchase.contract().customer().equals("K1") ? K1 : K2;
        return orders.place(purchase, shops.of(purchase.contract().activity()), sending, user)
                .id();
    }

    void accept(long id) {
        decisions.accept(id, Map.of(), "", A_CLERK);
    }

    OrderState stateOf(long id) {
        return book.open(id, A_CLERK).state();
    }

    Money billed(String code, String month) {
        Shop shop = shops.of(parties.load().contract(code).activity());
        return Money.sum(
                transaction.execute(status -> stores.pricing(shop.activity(), GasMonth.parse(month), shop.tariffs())
                        .price(code)
                        .charges()),
                Charge::net);
    }

    static Map<String, String> answersOf(String answers) {
        return Stream.of(answers.split(" ", -1))
                .map(answer -> answer.split("=", -1))
                .collect(toMap(pair -> pair[0], pair -> pair[1]));
    }
}
