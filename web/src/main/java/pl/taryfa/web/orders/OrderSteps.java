package pl.taryfa.web.orders;

import java.time.Clock;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.database.Locks;

/** Moves orders on, one step at a time, each with its entry in the audit trail and its letters. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class OrderSteps {
    private final OrderRepository orders;
    private final OrderLetters letters;
    private final Locks locks;
    private final AuditTrail audit;
    private final Clock clock;

    OrderSteps(OrderRepository orders, OrderLetters letters, Locks locks, AuditTrail audit, Clock clock) {
        this.orders = orders;
        this.letters = letters;
        this.locks = locks;
        this.audit = audit;
        this.clock = clock;
    }

    /** Nobody else can move it until this transaction ends. */
    CustomerOrder takeUp(long id, SignedIn user) {
        locks.exclusive("order " + id);
        return orders.require(id, user);
    }

    Text take(CustomerOrder order, OrderState next, String note, SignedIn user) {
        order.take(new Step(next, user, note, clock.instant()));
        return announce(order, user);
    }

    /** Makes its latest step known, and gives the words for it. */
    Text announce(CustomerOrder order, SignedIn user) {
        Text event = Text.of("order-event." + order.state().code(), order.number());
        audit.record(user.login(), event.key(), order.number());
        letters.post(order, event);
        return event;
    }
}
