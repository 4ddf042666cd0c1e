package pl.taryfa.web.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.web.testing.Refusals.requireRefusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.quotes.Shop;

class ResalesTest extends OrderingTest {
    @Test
    void aResaleNeedsTheSellerTheBuyerAndTheOperator() {
        accept(order("T1", JUNE + 1000));
        long id = place(resale("T1", "buyer=T2 capacity_kwh_h=400"));

        requireRefusal("orders.not-now", () -> accept(id));
        assertThatThrownBy(() -> orders.agree(id, K1)).isInstanceOf(NotFound.class);
        assertThatThrownBy(() -> orders.withdraw(id, K2)).isInstanceOf(NotFound.class);
        orders.agree(id, K2);
        assertThat(billed("T2", "2026-06")).isEqualTo(Money.ZERO);
        accept(id);

        assertThat(billed("T2", "2026-06"))
                .as("3.4272 × 400")
                .isEqualTo(Money.of("1370.88"))
                .isEqualTo(book.open(id, K2).quote().net());
        assertThat(billed("T1", "2026-06")).as("3.4272 × 600").isEqualTo(Money.of("2056.32"));
        assertThat(column("select body from mail where recipient = 'k1@example.com'"))
                .noneMatch(body -> body.contains("Druga"));
    }

    @Test
    void theSameCapacityIsNotResoldTwice() {
        accept(order("T1", JUNE + 1000));
        long first = place(resale("T1", "buyer=T2 capacity_kwh_h=600"));
        long second = place(resale("T1", "buyer=T2 capacity_kwh_h=600"));
        orders.agree(first, K2);
        orders.agree(second, K2);

        accept(first);

        requireRefusal("transfer.more-than-held", () -> accept(second));
    }

    /** 6.7408 × 40 × 24. */
    @Test
    void theTerminalsCapacityIsResoldTheSameWay() {
        accept(order("L1", "from=2026-06-01 to=2026-06-02 quantity=100"));
        long id = place(resale("L1", "buyer=L2 from=2026-06-02 quantity=40"));
        orders.agree(id, K2);

        accept(id);

        assertThat(billed("L2", "2026-06")).isEqualTo(Money.of("6471.17"));
    }

    @Test
    void aBuyerCanGoBackOnItsConsentUntilTheOperatorDecides() {
        accept(order("T1", JUNE + 1000));
        long id = place(resale("T1", "buyer=T2 capacity_kwh_h=400"));
        orders.agree(id, K2);

        orders.decline(id, K2);

        requireRefusal("orders.closed", () -> accept(id));
    }

    @ParameterizedTest
    @ValueSource(strings = {"T1", "L2", "nobody"})
    void theBuyerIsAnotherContractOfTheSameActivity(String buyer) {
        accept(order("T1", JUNE + 1000));

        OrderForm form = resale("T1", "capacity_kwh_h=400 buyer=" + buyer);

        assertThat(form.purchase()).isEmpty();
        assertThat(form.asking().prompts().get(0).fault()).contains(Text.of("resale.no-such-buyer"));
    }

    private OrderForm resale(String code, String answers) {
        Contract seller = parties.load().contract(code);
        Shop shop = shops.of(seller.activity());
        return OrderForm.toResell(shop.heldBy(seller).get(0), shop, parties.load(), answersOf(answers), time.instant());
    }
}
