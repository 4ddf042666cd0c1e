package pl.taryfa.web.ksef.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpRequest;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import pl.taryfa.web.ksef.client.Allowance.Group;
import tools.jackson.databind.JsonNode;

/**
 * One seller's calls to KSeF, for one thread at a time. Each throws a {@link KsefFailure} if it does not succeed, and
 * {@link Allowance.Spent} rather than pass a rate limit.
 */
public final class KsefClient {
    private static final String SESSION_KEY = "SymmetricKeyEncryption";
    private static final int PAGE_SIZE = 1_000;

    /** A session by its reference number. */
    public record Session(String reference, boolean batch) {
        private String path() {
            return (batch ? "/sessions/batch/" : "/sessions/online/") + reference;
        }
    }

    /** An open online session. Its key is forgotten with it. */
    public final class Online {
        private final Session session;
        private final Ciphers ciphers;

        private Online(Session session, Ciphers ciphers) {
            this.session = session;
            this.ciphers = ciphers;
        }

        public Session session() {
            return session;
        }

        /** Gives the refusal, if KSeF turns this invoice away at the door. */
        public Optional<Status> send(Parcel parcel) {
            byte[] encrypted = ciphers.encrypt(parcel.xml());
            var invoice = new Requests.EncryptedInvoice(
                    Ciphers.hash(parcel.xml()),
                    parcel.xml().length,
                    Ciphers.hash(encrypted),
                    encrypted.length,
                    Ciphers.base64(encrypted),
                    parcel.offline(),
                    parcel.corrects().orElse(null));
            try {
                call(Group.SEND, wire.post(session.path() + "/invoices", invoice));
                return Optional.empty();
            } catch (KsefFailure failure) {
                if (failure.refusal().isEmpty()
                        || failure.is(ErrorCode.SESSION_FULL, ErrorCode.NO_SUCH_SESSION, ErrorCode.SESSION_NOT_OPEN)) {
                    throw failure;
                }
                return failure.refusal();
            }
        }
    }

    /** An open batch session, and the sending of its parts. */
    public record OpenBatch(Session session, Runnable upload) {}

    private final Wire wire;
    private final PublicKeys keys;
    private final Login login;
    private final Allowance allowance;
    private boolean knowsLimits;

    public KsefClient(Wire wire, String nip, Credential credential, Clock clock) {
        this.wire = wire;
        this.keys = new PublicKeys(wire, clock);
        this.login = new Login(wire, keys, nip, credential, clock);
        this.allowance = new Allowance(clock);
    }

    /** Logs in and asks for this seller's limits, unless it has already. */
    public Allowance connect() {
        if (!knowsLimits) {
            JsonNode limits = Wire.read(login.send(wire.get("/rate-limits")), JsonNode.class);
            for (Group group : Group.values()) {
                limits.optional(group.inApi())
                        .map(limit -> Wire.read(limit.toString().getBytes(UTF_8), Allowance.Limit.class))
                        .ifPresent(limit -> allowance.set(group, limit));
            }
            knowsLimits = true;
        }
        return allowance;
    }

    public Online openOnline() {
        var ciphers = new Ciphers();
        byte[] opened = keys.using(
                SESSION_KEY,
                key -> call(
                        Group.ONLINE_SESSION,
                        wire.post(
                                "/sessions/online",
                                new Requests.OnlineSession(Requests.FA3, ciphers.announcedTo(key)))));
        return new Online(
                new Session(Wire.read(opened, Replies.Referenced.class).referenceNumber(), false), ciphers);
    }

    /** The invoices are all offline ones, or none is. */
    public OpenBatch openBatch(List<Parcel> parcels) {
        var ciphers = new Ciphers();
        var batch = new Batch(parcels, ciphers);
        byte[] reply = keys.using(SESSION_KEY, key -> {
            var session = new Requests.BatchSession(
                    Requests.FA3,
                    batch.description(),
                    ciphers.announcedTo(key),
                    parcels.get(0).offline());
            return call(Group.BATCH_SESSION, wire.post("/sessions/batch", session));
        });
        Replies.BatchOpened opened = Wire.read(reply, Replies.BatchOpened.class);
        return new OpenBatch(
                new Session(opened.referenceNumber(), true),
                () -> opened.partUploadRequests()
                        .forEach(target -> wire.upload(target, batch.part(target.ordinalNumber()))));
    }

    /**
     * Ends a session's intake. Closing one again does no harm.
     *
     * @return false if nothing in it will ever be processed: a batch that lacks a part, or a session unknown to KSeF
     */
    public boolean close(Session session) {
        try {
            call(session.batch() ? Group.BATCH_SESSION : Group.ONLINE_SESSION, wire.post(session.path() + "/close"));
            return true;
        } catch (KsefFailure failure) {
            if (failure.is(ErrorCode.SESSION_NOT_OPEN)) {
                return true;
            }
            if (failure.is(
                    ErrorCode.PART_MISSING,
                    ErrorCode.PART_OF_WRONG_SIZE,
                    ErrorCode.UPLOAD_TOO_LATE,
                    ErrorCode.NO_SUCH_SESSION)) {
                return false;
            }
            throw failure;
        }
    }

    /** Empty if KSeF does not show that session to this seller. */
    public Optional<Status> statusOf(String session) {
        return find(Group.STATUS_AND_RECEIPT, wire.get("/sessions/" + session), ErrorCode.NO_SUCH_SESSION)
                .map(json -> Wire.read(json, Replies.Progress.class).status());
    }

    /** Every invoice that reached a session; none if KSeF does not show that session to this seller. */
    public List<Outcome> outcomesOf(String session) {
        List<Outcome> all = new ArrayList<>();
        String continuation = "";
        do {
            HttpRequest.Builder request = wire.get("/sessions/%s/invoices?pageSize=%d".formatted(session, PAGE_SIZE));
            if (!continuation.isEmpty()) {
                request.header("x-continuation-token", continuation);
            }
            Optional<Replies.Outcomes> page = find(Group.LIST, request, ErrorCode.NO_SUCH_SESSION)
                    .map(json -> Wire.read(json, Replies.Outcomes.class));
            page.ifPresent(found -> all.addAll(found.invoices()));
            continuation = page.map(Replies.Outcomes::continuationToken).orElse("");
        } while (!continuation.isEmpty());
        return all;
    }

    /** The same for a session that another program or login may have opened; none if this login may not list it. */
    public List<Outcome> outcomesOfAnother(String session) {
        return unlessForbidden(() -> outcomesOf(session), List.of());
    }

    /** The UPO, if KSeF has it ready and shows it to this seller. */
    public Optional<byte[]> receipt(String session, String ksefNumber) {
        return find(
                Group.STATUS_AND_RECEIPT,
                wire.get("/sessions/%s/invoices/ksef/%s/upo".formatted(session, ksefNumber)),
                ErrorCode.NO_RECEIPT,
                ErrorCode.NO_SUCH_SESSION);
    }

    /** An accepted invoice as KSeF holds it, if this login may read it. */
    public Optional<byte[]> invoice(String ksefNumber) {
        return unlessForbidden(
                () -> find(Group.DOWNLOAD, wire.get("/invoices/ksef/" + ksefNumber), ErrorCode.NO_SUCH_INVOICE),
                Optional.empty());
    }

    private static <T> T unlessForbidden(Supplier<T> call, T otherwise) {
        try {
            return call.get();
        } catch (KsefFailure failure) {
            if (failure.is(HttpStatus.FORBIDDEN)) {
                return otherwise;
            }
            throw failure;
        }
    }

    private Optional<byte[]> find(Group group, HttpRequest.Builder request, ErrorCode... absent) {
        try {
            return Optional.of(call(group, request));
        } catch (KsefFailure failure) {
            if (failure.is(absent)) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    /** A call is counted when it ends, which is no earlier than KSeF counts it. */
    private byte[] call(Group group, HttpRequest.Builder request) {
        allowance.requireRoom(group);
        try {
            return login.send(request);
        } finally {
            allowance.count(group);
        }
    }
}
