package pl.taryfa.web.home;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.overview.Value;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.orders.OrderSummary;
import pl.taryfa.web.pages.Wording;
import pl.taryfa.web.payments.Balance;

/** Something that waits for someone, and the page on which it is done. */
record Task(String name, String detail, Value standing, String page) {
    /** The first tasks of one kind, and the page that has them all. */
    record Group(String id, List<Task> shown, int count, String list) {
        private static final int MOST_SHOWN = 8;

        static Group of(String id, Stream<Task> tasks, String list) {
            List<Task> all = tasks.toList();
            return new Group(id, all.stream().limit(MOST_SHOWN).toList(), all.size(), list);
        }
    }

    static Task of(OrderSummary order, Role role, Wording say) {
        String detail = String.join(
                " · ",
                order.contract(),
                say.place(order.place()),
                order.describe(say),
                order.period().toString());
        return new Task(order.number(), detail, order.state().standing(), order.page(role));
    }

    static Task of(Balance balance, String detail, LocalDate today, String page) {
        return new Task(balance.number(), detail, balance.standingOn(today), page);
    }
}
