package pl.taryfa.web.orders;

import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.quotes.Basket;
import pl.taryfa.web.quotes.Shop;

/** What customers do with orders: place, withdraw, and answer an offer of resale. */
@Service
@Transactional
public class Orders {
    private final OrderRepository orders;
    private final OrderSteps steps;
    private final Locks locks;
    private final Clock clock;

    Orders(OrderRepository orders, OrderSteps steps, Locks locks, Clock clock) {
        this.orders = orders;
        this.steps = steps;
        this.locks = locks;
        this.clock = clock;
    }

    /**
     * Places what a form showed. It holds no capacity until it is accepted.
     *
     * @throws Refusal if the basket is not the one shown, or could not be accepted as things stand
     */
    public OrderSummary place(Purchase purchase, Shop shop, Sending sending, SignedIn user) {
        NotFound.unless(user.mayOrder() && purchase.contract().customer().equals(user.customerCode()));
        locks.exclusive("order numbers");
        String request = sending.key(purchase.contract());
        return orders.findByRequest(request)
                .orElseGet(() -> {
                    requireAsShown(purchase.basket(), shop, sending);
                    return placeNew(purchase, shop, request, user);
                })
                .summary();
    }

    public Text withdraw(long id, SignedIn user) {
        CustomerOrder order = steps.takeUp(id, user);
        NotFound.unless(order.isPlacedBy(user));
        return steps.take(order, OrderState.WITHDRAWN, "", user);
    }

    /** The buyer's consent to a resale, which then goes to the operator. */
    public Text agree(long id, SignedIn user) {
        CustomerOrder order = offer(id, user);
        order.requireIn(List.of(OrderState.OFFERED));
        return steps.take(order, OrderState.SUBMITTED, "", user);
    }

    /** The buyer can also go back on its consent, until the operator decides. */
    public Text decline(long id, SignedIn user) {
        return steps.take(offer(id, user), OrderState.DECLINED, "", user);
    }

    private CustomerOrder offer(long id, SignedIn user) {
        CustomerOrder order = steps.takeUp(id, user);
        NotFound.unless(order.isOfferedTo(user));
        return order;
    }

    private static void requireAsShown(Basket basket, Shop shop, Sending sending) {
        if (!basket.token().equals(sending.token())) {
            throw new Refusal("orders.changed");
        }
        basket.faultsIn(shop).stream().findFirst().ifPresent(fault -> {
            throw new Refusal(fault.cause());
        });
    }

    private CustomerOrder placeNew(Purchase purchase, Shop shop, String request, SignedIn user) {
        int year = new ClockTime(clock.instant()).date().getYear();
        var number = new OrderNumber(year, orders.lastSequenceIn(year) + 1);
        Basket numbered =
                Basket.of(shop, purchase.basket().layout(), purchase.basket().rowsUnder(number.toString()));
        OrderState state = purchase.resale().isPresent() ? OrderState.OFFERED : OrderState.SUBMITTED;
        CustomerOrder order = orders.save(new CustomerOrder(
                number,
                request,
                new Purchase(purchase.contract(), numbered, purchase.resale()),
                new Step(state, user, "", clock.instant())));
        steps.announce(order, user);
        return order;
    }
}
