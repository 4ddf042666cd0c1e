package pl.taryfa.web.ksef;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.ksef.client.Ciphers;
import pl.taryfa.web.ksef.client.KsefClient;
import pl.taryfa.web.ksef.client.KsefClient.Session;
import pl.taryfa.web.ksef.client.Outcome;
import pl.taryfa.web.ksef.client.Status;

/**
 * Finds out what became of sent documents. A session is closed first, so that a request which is still on its way cannot
 * land in it later, and a document that it does not list has for certain not arrived.
 */
@Component
class FollowUp {
    private static final int DUPLICATE = 440;
    private static final int SESSION_CANCELLED = 440;
    /** A failed session, a failed decryption, an unknown error and KSeF's own request to resend. */
    private static final Set<Integer> WORTH_REPEATING = Set.of(405, 435, 500, 550);

    private static final Map<Integer, String> CAUSES =
            Map.of(410, "ksef-cause.permissions", 430, "ksef-cause.file", 450, "ksef-cause.content");

    private final Deliveries deliveries;
    private final Progress progress;

    FollowUp(Deliveries deliveries, Progress progress) {
        this.deliveries = deliveries;
        this.progress = progress;
    }

    void inquire(List<Delivery> sent, KsefClient client) {
        sent.stream()
                .collect(groupingBy(document -> document.session().orElseThrow(), LinkedHashMap::new, toList()))
                .forEach((session, documents) -> inquire(session, documents, client));
    }

    private void inquire(Session session, List<Delivery> documents, KsefClient client) {
        if (!documents.get(0).closed()) {
            if (!client.close(session)) {
                documents.forEach(progress::missed);
                return;
            }
            deliveries.closed(session);
        }
        // One that did arrive in a session which KSeF no longer shows comes back as a duplicate.
        client.statusOf(session.reference())
                .ifPresentOrElse(
                        status -> concludeAll(session, status, documents, client),
                        () -> documents.forEach(progress::missed));
    }

    private void concludeAll(Session session, Status ofSession, List<Delivery> documents, KsefClient client) {
        if (ofSession.isPending()) {
            return;
        }
        Map<String, Outcome> outcomes = client.outcomesOf(session.reference()).stream()
                .collect(toMap(
                        Outcome::invoiceHash,
                        identity(),
                        (first, later) -> later.status().isSuccess() ? later : first));
        var originals = new Originals(client);
        for (Delivery document : documents) {
            Outcome outcome = outcomes.get(document.hash());
            if (outcome != null) {
                conclude(document, outcome, originals);
            } else if (!session.batch() && (ofSession.code() == SESSION_CANCELLED || !outcomes.isEmpty())) {
                progress.missed(document);
            } else {
                progress.mishap(document, ofSession);
            }
        }
    }

    private void conclude(Delivery document, Outcome outcome, Originals originals) {
        Status status = outcome.status();
        if (status.isSuccess()) {
            KsefNumber number = KsefNumber.parse(requireNonNull(outcome.ksefNumber()));
            progress.accept(document, number, document.session().orElseThrow().reference(), "ksef-event.accepted");
        } else if (status.code() == DUPLICATE) {
            adoptIfOurs(document, status, originals);
        } else if (WORTH_REPEATING.contains(status.code())) {
            progress.mishap(document, status);
        } else if (!status.isPending()) {
            progress.reject(
                    document, Text.of(CAUSES.getOrDefault(status.code(), "ksef-cause.other"), status.inWords()));
        }
    }

    /** KSeF calls any invoice with the same seller, kind and number a duplicate, whatever else it says. */
    private void adoptIfOurs(Delivery document, Status status, Originals originals) {
        Optional<KsefNumber> number = status.extension("originalKsefNumber").map(KsefNumber::parse);
        Optional<String> session = status.extension("originalSessionReferenceNumber");
        if (number.isEmpty() || session.isEmpty()) {
            progress.reject(document, Text.of("ksef-cause.other", status.inWords()));
            return;
        }
        Optional<String> hash = originals.hashOf(number.get(), session.get());
        if (hash.equals(Optional.of(document.hash()))) {
            progress.accept(document, number.get(), session.get(), "ksef-event.adopted");
        } else {
            progress.reject(
                    document,
                    hash.isPresent()
                            ? numberTaken(number.get())
                            : Text.of(
                                    "ksef-cause.duplicate-unseen", number.get().value()));
        }
    }

    /** Says that KSeF holds other bytes under a number. */
    static Text numberTaken(KsefNumber number) {
        return Text.of("ksef-cause.number-taken", number.value());
    }

    /** The invoices that KSeF holds already. Each earlier session is listed once. */
    private static final class Originals {
        private final Map<String, List<Outcome>> sessions = new HashMap<>();
        private final KsefClient client;

        Originals(KsefClient client) {
            this.client = client;
        }

        Optional<String> hashOf(KsefNumber number, String session) {
            return sessions.computeIfAbsent(session, client::outcomesOfAnother).stream()
                    .filter(outcome ->
                            outcome.status().isSuccess() && number.value().equals(outcome.ksefNumber()))
                    .map(Outcome::invoiceHash)
                    .findFirst()
                    .or(() -> client.invoice(number.value()).map(Ciphers::hash));
        }
    }
}
