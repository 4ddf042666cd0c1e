package pl.taryfa.web.orders;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.Search;

/** Finds the orders that a user may see. */
@Service
@Transactional(readOnly = true)
public class OrderBook {
    private final OrderRepository orders;

    private final PartyStore parties;

    OrderBook(OrderRepository orders, PartyStore parties) {
        this.parties = parties;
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

    /** A resale's buyer is not found by name, which its seller is not told. */
    Specification<CustomerOrder> mentioning(String text) {
        List<String> named = parties.load().customers().values().stream()
                .filter(customer -> Search.finds(text, Stream.of(customer.name())))
                .map(Customer::code)
                .toList();
        return text.isEmpty()
                ? Specification.unrestricted()
                : Specification.anyOf(
                        Search.in(text, "number", "place", "contract", "buyerContract", "customer"),
                        Search.among("customer", named));
    }
}
