package pl.taryfa.web.orders;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.sales.Goods;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.pages.Wording;

/**
 * An order as a list shows it.
 *
 * @param goods what was granted or, until then, what was asked for
 * @param net empty while some of its days have no tariff
 */
public record OrderSummary(
        long id,
        String number,
        OrderState state,
        String contract,
        String customer,
        Optional<String> buyerContract,
        Instant placedAt,
        List<Goods> goods,
        GasPeriod period,
        Optional<Money> net) {
    public Place place() {
        return goods.get(0).place();
    }

    public String describe(Wording say) {
        String what = goods.size() == 1 ? say.goods(goods.get(0)) : say.key("orders.items", goods.size());
        return buyerContract.isPresent() ? say.key("orders.resale-of", what) : what;
    }

    public String page(Role role) {
        return role.area() + "/orders/" + id;
    }
}
