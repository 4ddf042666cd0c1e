package pl.taryfa.web.orders;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import pl.taryfa.common.sales.Quote;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.dossiers.Dossiers;
import pl.taryfa.web.mail.Letter;
import pl.taryfa.web.mail.Outbox;
import pl.taryfa.web.pages.Wording;

/** Tells every side of an order what has become of it. No letter names another customer. */
@Component
class OrderLetters {
    private final Outbox outbox;
    private final PartyStore store;
    private final Dossiers dossiers;

    OrderLetters(Outbox outbox, PartyStore store, Dossiers dossiers) {
        this.outbox = outbox;
        this.store = store;
        this.dossiers = dossiers;
    }

    void post(CustomerOrder order, Text event) {
        Parties parties = store.load();
        order.customersByContract().forEach((contract, code) -> {
            Customer customer = requireNonNull(parties.customers().get(code));
            // A contract that has passed to someone else has that one's contacts.
            List<String> contacts =
                    parties.contract(contract).customer().equals(code) ? dossiers.toldOfOrders(contract) : List.of();
            post(
                    order,
                    event,
                    Role.CUSTOMER,
                    customer.name(),
                    Stream.concat(customer.email().stream(), contacts.stream()));
        });
        Optional.ofNullable(parties.operators().get(order.activity().code()))
                .ifPresent(operator -> post(order, event, Role.CLERK, operator.name(), operator.email().stream()));
    }

    private void post(CustomerOrder order, Text event, Role reader, String party, Stream<String> addresses) {
        outbox.post(new Letter(
                order.activity(),
                party,
                addresses.collect(toSet()),
                event,
                say -> lines(order, event, say),
                order.summary().page(reader)));
    }

    private static List<String> lines(CustomerOrder order, Text event, Wording say) {
        List<String> lines =
                new ArrayList<>(List.of(say.text(event), "", say.key("order-mail.contract", order.contract())));
        order.buyerContract().ifPresent(buyer -> lines.add(say.key("order-mail.buyer", buyer)));
        for (Item item : order.granted().isEmpty() ? order.asked() : order.granted()) {
            lines.add(String.join(
                    " · ",
                    say.placeAndCode(item.goods().place()),
                    say.goods(item.goods()),
                    item.period().toString()));
        }
        Quote quote = order.quote();
        if (quote.isComplete() || !quote.lines().isEmpty()) {
            lines.add(say.key("order-mail.price", say.money(quote.net())));
        }
        quote.unpriced().forEach(days -> lines.add(say.key("quote.unpriced", days)));
        String reason = order.steps().get(order.steps().size() - 1).note();
        if (!reason.isEmpty()) {
            lines.add(say.key("order-mail.reason", reason));
        }
        return lines;
    }
}
