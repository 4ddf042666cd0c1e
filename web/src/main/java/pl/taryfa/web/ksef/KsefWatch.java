package pl.taryfa.web.ksef;

import static java.util.Comparator.comparing;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;

/** What about KSeF needs a clerk's attention. */
@Service
public class KsefWatch {
    /** A document or a connection, and the page that says more. */
    public record Concern(String name, Text detail, Value standing, String page) {}

    private final Deliveries deliveries;
    private final Connections connections;
    private final Clock clock;

    KsefWatch(Deliveries deliveries, Connections connections, Clock clock) {
        this.deliveries = deliveries;
        this.connections = connections;
        this.clock = clock;
    }

    /** Connections that hold documents up, then rejected documents and offline ones with a deadline. */
    public List<Concern> of(Set<ActivityKind> activities) {
        LocalDate today = new ClockTime(clock.instant()).date();
        List<Delivery> open = deliveries.onTheirWay(activities);
        Stream<Concern> documents = open.stream()
                .filter(document -> document.isRejected() || document.isOfflineOn(today))
                .sorted(comparing(Delivery::state))
                .map(document -> new Concern(
                        document.number(),
                        Text.of("choice.code", document.buyerName()),
                        document.standingOn(today),
                        document.page()));
        return Stream.concat(holdUps(open).stream(), documents).toList();
    }

    List<Concern> holdUps(List<Delivery> documents) {
        return documents.stream()
                .filter(document -> document.isOnItsWay() && !document.isRejected())
                .map(Delivery::nip)
                .distinct()
                .map(connections::of)
                .flatMap(connection -> holdUp(connection).stream())
                .toList();
    }

    private static Optional<Concern> holdUp(Connection connection) {
        Optional<Text> reason =
                connection.isOn() ? connection.trouble() : Optional.of(Text.of("ksef.is-off", connection.nip()));
        Value next = Value.ifAny(
                connection.notBefore().filter(time -> connection.isOn()),
                time -> new Value.State(Text.of("ksef.next-attempt", new ClockTime(time)), Value.Tone.WARNING));
        return reason.map(text -> new Concern("NIP " + connection.nip(), text, next, "/office/invoices/ksef"));
    }
}
