package pl.taryfa.web.ksef;

import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.ksef.client.Allowance;
import pl.taryfa.web.ksef.client.KsefClient;
import pl.taryfa.web.ksef.client.KsefFailure;
import pl.taryfa.web.xml.XmlElement;

/** One round of the job: for each seller, follows up what was sent, sends what waits, and fetches receipts. */
@Component
class Courier {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
    private static final Duration BETWEEN_ASKING_FOR_A_RECEIPT = Duration.ofMinutes(30);
    private static final int MOST_RECEIPTS_IN_ROUND = 100;

    /** A client, which holds a login and counts calls, for as long as its settings stand. */
    private record Line(int edition, String address, KsefClient client) {}

    private final Map<String, Line> lines = new HashMap<>();
    private final Connections connections;
    private final Deliveries deliveries;
    private final Dispatch dispatch;
    private final FollowUp followUp;
    private final Clock clock;

    Courier(Connections connections, Deliveries deliveries, Dispatch dispatch, FollowUp followUp, Clock clock) {
        this.connections = connections;
        this.deliveries = deliveries;
        this.dispatch = dispatch;
        this.followUp = followUp;
        this.clock = clock;
    }

    synchronized void round() {
        connections.all().stream()
                .filter(connection -> connection.mayBeUsedAt(clock.instant()))
                .forEach(this::serve);
    }

    private void serve(Connection connection) {
        try {
            work(connection);
            connections.succeeded(connection);
        } catch (KsefFailure failure) {
            connections.failed(connection, failure.reason(), failure.retryAfter());
        } catch (Refusal refusal) {
            connections.failed(connection, refusal.reason(), Duration.ZERO);
        } catch (RuntimeException e) {
            LOG.error("The exchange with KSeF for NIP {} failed", connection.nip(), e);
            connections.failed(connection, Text.of("ksef.internal-error"), Duration.ZERO);
        }
    }

    /** Receipts share their limit with the status of sessions, and so wait until none is open. */
    private void work(Connection connection) {
        List<Delivery> sent = deliveries.in(Delivery.State.SENT, connection.nip());
        withinLimits(sent, connection, followUp::inquire);
        List<Delivery> waiting = deliveries.in(Delivery.State.WAITING, connection.nip());
        withinLimits(waiting, connection, dispatch::send);
        if (sent.isEmpty() && waiting.isEmpty()) {
            withinLimits(
                    deliveries.lackingReceipts(connection.nip(), BETWEEN_ASKING_FOR_A_RECEIPT, MOST_RECEIPTS_IN_ROUND),
                    connection,
                    this::fetchReceipts);
        }
    }

    private void withinLimits(
            List<Delivery> documents, Connection connection, BiConsumer<List<Delivery>, KsefClient> step) {
        if (documents.isEmpty()) {
            return;
        }
        try {
            KsefClient client = clientOf(connection);
            client.connect();
            step.accept(documents, client);
        } catch (Allowance.Spent limitReached) {
            // A later round goes on from what is stored.
        }
    }

    private void fetchReceipts(List<Delivery> accepted, KsefClient client) {
        for (Delivery document : accepted) {
            String number = document.ksefNumber().orElseThrow().value();
            Optional<byte[]> receipt =
                    client.receipt(document.session().orElseThrow().reference(), number);
            deliveries.receiptAsked(document.id(), receipt.filter(upo -> confirms(upo, number, document.hash())));
        }
    }

    private static boolean confirms(byte[] receipt, String number, String hash) {
        try {
            return XmlElement.rootOf(receipt).all("Dokument").stream()
                    .anyMatch(entry -> entry.one("NumerKSeFDokumentu").text().equals(number)
                            && entry.one("SkrotDokumentu").text().equals(hash));
        } catch (Refusal unreadable) {
            return false;
        }
    }

    private KsefClient clientOf(Connection connection) {
        Line line = lines.get(connection.nip());
        if (line == null
                || line.edition() != connection.edition()
                || !line.address().equals(connection.apiAddress())) {
            line = new Line(connection.edition(), connection.apiAddress(), connections.clientOf(connection));
            lines.put(connection.nip(), line);
        }
        return line.client();
    }
}
