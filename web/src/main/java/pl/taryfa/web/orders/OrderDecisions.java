package pl.taryfa.web.orders;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.imports.Imports;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.quotes.Basket;
import pl.taryfa.web.quotes.Shops;

/** What clerks do with orders. */
@Service
@Transactional
public class OrderDecisions {
    private static final int LONGEST_REASON = 500;

    private final OrderSteps steps;
    private final Shops shops;
    private final PartyStore parties;
    private final Imports imports;
    private final Revisions revisions;
    private final Clock clock;

    OrderDecisions(
            OrderSteps steps, Shops shops, PartyStore parties, Imports imports, Revisions revisions, Clock clock) {
        this.steps = steps;
        this.shops = shops;
        this.parties = parties;
        this.imports = imports;
        this.revisions = revisions;
        this.clock = clock;
    }

    /**
     * Books an order, whole or with the amounts given. No other fact can change between the look at what is free and
     * the booking, so two clerks cannot sell the same capacity.
     */
    public Text accept(long id, Map<String, String> amounts, String reason, SignedIn clerk) {
        CustomerOrder order = takeUp(id, clerk);
        order.requireIn(List.of(OrderState.SUBMITTED));
        // Both sides have agreed to a resale as it stands.
        Grant grant = Grant.of(order, order.resold().isPresent() ? Map.of() : amounts);
        String note = grant.whole() ? noteOf(reason) : reasonOf(reason);
        revisions.reserveForChange();
        Basket basket = Assessment.of(order, grant.rows(), shops.of(order.activity()), parties.load(), clock.instant())
                .acceptable();
        imports.add(order.layout().file(grant.rows()), order.activity(), clerk.login());
        order.grant(
                basket,
                new Step(
                        grant.whole() ? OrderState.ACCEPTED : OrderState.ACCEPTED_IN_PART,
                        clerk,
                        note,
                        clock.instant()));
        return steps.announce(order, clerk);
    }

    public Text reject(long id, String reason, SignedIn clerk) {
        return steps.take(takeUp(id, clerk), OrderState.REJECTED, reasonOf(reason), clerk);
    }

    private CustomerOrder takeUp(long id, SignedIn clerk) {
        NotFound.unless(clerk.role() == Role.CLERK);
        return steps.takeUp(id, clerk);
    }

    private static String reasonOf(String typed) {
        String reason = noteOf(typed);
        if (reason.isEmpty()) {
            throw new Refusal("orders.reason-needed");
        }
        return reason;
    }

    private static String noteOf(String typed) {
        return Cells.text(Cells.tidy(typed), LONGEST_REASON);
    }
}
