package pl.taryfa.web.ksef;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.Alteration;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.ksef.client.KsefClient;
import pl.taryfa.web.ksef.client.Wire;
import pl.taryfa.web.secrets.Vault;
import pl.taryfa.web.secrets.WallClock;

/** Keeps the sellers' connections, and makes clients of them. */
@Service
@Transactional
class Connections {
    private final ConnectionRepository connections;
    private final Deliveries deliveries;
    private final Vault vault;
    private final AuditTrail audit;
    private final Clock clock;
    private final WallClock wall;
    private final Timing timing;

    Connections(
            ConnectionRepository connections,
            Deliveries deliveries,
            Vault vault,
            AuditTrail audit,
            Clock clock,
            WallClock wall,
            Timing timing) {
        this.wall = wall;
        this.connections = connections;
        this.deliveries = deliveries;
        this.vault = vault;
        this.audit = audit;
        this.clock = clock;
        this.timing = timing;
    }

    List<Connection> all() {
        return connections.findAll();
    }

    /** One that is off, if none is stored. */
    Connection of(String nip) {
        return connections.findById(nip).orElseGet(() -> new Connection(nip));
    }

    Text change(String nip, Settings settings, String admin) {
        deliveries.takeTurn();
        Connection connection = of(nip);
        if (!settings.apiAddress().equals(connection.apiAddress())
                && !deliveries.in(Delivery.State.SENT, nip).isEmpty()) {
            throw new Refusal("ksef.under-way");
        }
        List<Alteration> changes = List.of(
                new Alteration(
                        Text.of("ksef.mode"),
                        Text.of("ksef-mode." + connection.mode().code()),
                        Text.of("ksef-mode." + settings.mode().code())),
                Alteration.of(Text.of("ksef.api-address"), connection.apiAddress(), settings.apiAddress()),
                Alteration.of(Text.of("ksef.qr-address"), connection.qrAddress(), settings.qrAddress()));
        connection.change(settings, vault);
        connections.save(connection);
        audit.recordChanges(admin, Text.of("audit.ksef-settings", nip), changes);
        if (settings.login().isPresent() || settings.offlineSeal().isPresent()) {
            audit.record(admin, "audit.ksef-secrets", nip);
        }
        return Text.of("ksef.saved");
    }

    Text forgetSecrets(String nip, String admin) {
        deliveries.takeTurn();
        of(nip).forgetSecrets();
        audit.record(admin, "audit.ksef-secrets-removed", nip);
        return Text.of("audit.ksef-secrets-removed", nip);
    }

    void succeeded(Connection used) {
        unchanged(used).ifPresent(Connection::succeeded);
    }

    void failed(Connection used, Text reason, Duration asked) {
        unchanged(used).ifPresent(stored -> stored.failed(reason, asked, timing.interval(), clock.instant()));
    }

    /** Throws a {@link Refusal} if its login is missing or cannot be unlocked. */
    KsefClient clientOf(Connection connection) {
        return new KsefClient(
                new Wire(URI.create(connection.apiAddress()), timing.timeout()),
                connection.nip(),
                connection.login(vault),
                wall.clock());
    }

    /** How an attempt went says nothing of settings that were saved after it began. */
    private Optional<Connection> unchanged(Connection used) {
        return connections.findById(used.nip()).filter(stored -> stored.edition() == used.edition());
    }
}
