package pl.taryfa.web.mail;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.Wording;

/** Addresses letters to a customer or to an activity's operator. The caller holds the transaction. */
@Component
public class Correspondence {
    /** What to say. Its page is a path after the area. */
    public record Message(ActivityKind activity, Text subject, Function<Wording, List<String>> lines, String page) {}

    private final Outbox outbox;
    private final PartyStore parties;

    Correspondence(Outbox outbox, PartyStore parties) {
        this.outbox = outbox;
        this.parties = parties;
    }

    public void toCustomer(String code, Message message) {
        Customer customer = parties.findCustomer(code).orElseThrow();
        post(message, Role.CUSTOMER, customer.name(), customer.email().stream());
    }

    /** Others get a copy, if they are e-mail addresses: a login may be one. */
    public void toOperator(Message message, Stream<String> others) {
        Optional<Operator> operator = Optional.ofNullable(
                parties.load().operators().get(message.activity().code()));
        post(
                message,
                Role.CLERK,
                operator.map(Operator::name).orElse(message.activity().series()),
                Stream.concat(
                        operator.flatMap(Operator::email).stream(),
                        others.filter(address -> address.matches("[^@]+@[^@]+\\.[^@]+"))));
    }

    private void post(Message message, Role reader, String party, Stream<String> addresses) {
        outbox.post(new Letter(
                message.activity(),
                party,
                addresses.collect(Collectors.toSet()),
                message.subject(),
                message.lines(),
                reader.area() + message.page()));
    }
}
