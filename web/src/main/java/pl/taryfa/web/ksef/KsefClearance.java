package pl.taryfa.web.ksef;

import static java.util.stream.Collectors.toSet;

import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.invoices.Clearance;
import pl.taryfa.web.invoices.Fa3Xml;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.KsefMarks;
import pl.taryfa.web.ksef.client.Seal;
import pl.taryfa.web.pages.QrCode;
import pl.taryfa.web.secrets.Vault;

/** Queues documents as they are issued, and tells them what KSeF has made of them. */
@Component
class KsefClearance implements Clearance {
    private final Deliveries deliveries;
    private final Connections connections;
    private final InvoiceArchive archive;
    private final Vault vault;
    private final Clock clock;

    KsefClearance(Deliveries deliveries, Connections connections, InvoiceArchive archive, Vault vault, Clock clock) {
        this.deliveries = deliveries;
        this.connections = connections;
        this.archive = archive;
        this.vault = vault;
        this.clock = clock;
    }

    @Override
    public Map<String, Original> originalsOf(GasMonth month) {
        Set<String> sending = connections.all().stream()
                .filter(Connection::isOn)
                .map(Connection::nip)
                .collect(toSet());
        Map<String, Original> originals = new HashMap<>();
        for (Delivery document : deliveries.of(month)) {
            if (document.isOnItsWay()) {
                originals.put(document.contract(), Original.AWAITED);
            } else if (document.corrected().isEmpty() && document.state() != Delivery.State.ANNULLED) {
                originals.put(document.contract(), standing(document, sending.contains(document.nip())));
            }
        }
        return originals;
    }

    @Override
    public Optional<String> numberToCite(long originalId) {
        deliveries.takeTurn();
        Delivery original = deliveries.find(originalId).orElseThrow();
        if (standing(original, connections.of(original.nip()).isOn()) == Original.AWAITED) {
            throw new Refusal("ksef.original-awaited", original.number());
        }
        return original.ksefNumber().map(KsefNumber::value);
    }

    @Override
    public void issued(long id) {
        deliveries.takeTurn();
        Connection connection = connections.of(deliveries.find(id).orElseThrow().nip());
        if (connection.isOn()) {
            deliveries.start(id, Delivery.State.WAITING, connection);
            deliveries.log(id, "", Text.of("ksef-event.queued"));
        }
    }

    @Override
    public Value standingOf(long id) {
        return deliveries.find(id).map(delivery -> delivery.standingOn(today())).orElse(Value.NONE);
    }

    @Override
    public KsefMarks marksOf(long id) {
        return deliveries
                .find(id)
                .map(delivery -> new KsefMarks(
                        delivery.ksefNumber().map(KsefNumber::value),
                        delivery.corrected().flatMap(original -> Fa3Xml.citedNumber(archive.xmlOf(id))),
                        codesOf(delivery),
                        delivery.hasReceipt(),
                        delivery.state() == Delivery.State.ANNULLED))
                .orElse(KsefMarks.NONE);
    }

    @Override
    public Optional<byte[]> receiptOf(long id) {
        return deliveries.receiptOf(id);
    }

    private List<QrCode> codesOf(Delivery delivery) {
        Connection connection = connections.of(delivery.nip());
        String address = delivery.qrAddress().isEmpty() ? connection.qrAddress() : delivery.qrAddress();
        if (address.isEmpty()
                || isHeldAsAnotherFile(delivery)
                || !(delivery.isOnItsWay() || delivery.ksefNumber().isPresent())) {
            return List.of();
        }
        var links = new VerificationLinks(address, delivery.nip(), delivery.issueDate(), delivery.hash());
        boolean needsCertificate = delivery.ksefNumber().isEmpty() && delivery.isOfflineOn(today());
        Optional<Seal> seal = needsCertificate ? offlineSealOf(connection) : Optional.empty();
        return Stream.concat(Stream.of(links.toInvoice(delivery.ksefNumber())), seal.map(links::toCertificate).stream())
                .toList();
    }

    /** Then a code with the hash of ours would find nothing. */
    private boolean isHeldAsAnotherFile(Delivery delivery) {
        return delivery.session().isEmpty()
                && delivery.ksefNumber()
                        .map(FollowUp::numberTaken)
                        .filter(taken -> deliveries.historyOf(delivery.id()).stream()
                                .anyMatch(event -> event.event().equals(taken)))
                        .isPresent();
    }

    /** A lost key must not keep a document from being read. The document's KSeF page says that code II is missing. */
    private Optional<Seal> offlineSealOf(Connection connection) {
        try {
            return connection.offlineSeal(vault);
        } catch (Refusal locked) {
            return Optional.empty();
        }
    }

    private static Original standing(Delivery original, boolean sending) {
        if (original.state() == Delivery.State.UNSENT) {
            return sending ? Original.AWAITED : Original.UNRECORDED;
        }
        return original.isOnItsWay() ? Original.AWAITED : Original.SETTLED;
    }

    private LocalDate today() {
        return new ClockTime(clock.instant()).date();
    }
}
