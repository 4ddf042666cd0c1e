package pl.taryfa.web.orders;

import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.Search;

/** Finds the orders that a user may see. */
@Service
@Transactional(readOnly = true)
public class OrderBook {
    private final OrderRepository orders;

    OrderBook(OrderRepository orders) {
        this.orders = orders;
    }

    /** Those not yet decided, the soonest to start first. */
    public List<OrderSummary> open(SignedIn user) {
        return find(user, Search.among("state", OrderState.OPEN), Pageable.unpaged(Sort.by("firstDay", "id")))
                .getContent();
    }

    /** Those whose number, place, contracts or customer hold some text. */
    public Page<OrderSummary> find(SignedIn user, String text, Pageable page) {
        return find(user, mentioning(text), page);
    }

    Page<OrderSummary> find(SignedIn user, Specification<CustomerOrder> wanted, Pageable page) {
        Specification<CustomerOrder> visible = user.customer()
                .map(own -> Specification.<CustomerOrder>anyOf(
                        Search.among("customer", List.of(own)), Search.among("buyer", List.of(own))))
                .orElseGet(() -> Search.among("activity", user.activities()));
        return orders.findAll(visible.and(wanted), page).map(CustomerOrder::summary);
    }

    /** With its lines and steps. */
    CustomerOrder open(long id, SignedIn user) {
        CustomerOrder order = orders.require(id, user);
        order.loadWhole();
        return order;
    }

    static Specification<CustomerOrder> mentioning(String text) {
        return Search.in(text, "number", "place", "contract", "buyerContract", "customer");
    }
}
