package pl.taryfa.web.ksef.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import tools.jackson.databind.JsonNode;

/** The stand-in's online and batch sessions. It decrypts what it is sent, and checks every size and hash. */
final class Sessions {
    private static final int PAGE = 150;

    private static final class Session {
        final String reference = Reply.reference();
        final Map<Integer, byte[]> parts = new TreeMap<>();
        final List<Registry.Arrival> arrivals = new ArrayList<>();
        JsonNode opening;
        byte[] key;
        boolean closed;
        boolean polled;
    }

    private final Map<String, Session> sessions = new HashMap<>();
    private final Gate gate;
    private final Registry registry;
    private final String address;

    Sessions(Gate gate, Registry registry, String address) {
        this.gate = gate;
        this.registry = registry;
        this.address = address;
    }

    Reply answer(Call call) throws Exception {
        return switch (call.route()) {
            case "POST /sessions/online" ->
                new Reply(201, Map.of("referenceNumber", open(call).reference, "validUntil", Reply.NOW));
            case "POST /sessions/batch" -> openedBatch(open(call));
            case "POST /sessions/online/*/invoices" -> take(stillOpen(call), call.json());
            case "POST /sessions/online/*/close", "POST /sessions/batch/*/close" -> close(stillOpen(call));
            case "GET /sessions/*" ->
                new Reply(
                        200,
                        Map.of(
                                "status",
                                Reply.status(statusOf(find(call.segment(2)))),
                                "dateCreated",
                                Reply.NOW,
                                "dateUpdated",
                                Reply.NOW));
            case "GET /sessions/*/invoices" ->
                page(
                        find(call.segment(2)),
                        call.header("x-continuation-token")
                                .map(Integer::parseInt)
                                .orElse(0));
            case "GET /sessions/*/invoices/ksef/*/upo" -> receipt(find(call.segment(2)), call.segment(5));
            case "GET /invoices/ksef/*" ->
                new Reply(200, registry.numbered(call.segment(3)).orElseThrow().xml());
            default -> throw new IllegalArgumentException("The stand-in does not know " + call.route());
        };
    }

    void forget() {
        sessions.clear();
    }

    Reply upload(Call call) {
        assertThat(call.bearer()).isEmpty();
        assertThat(call.header("x-ms-blob-type")).contains("BlockBlob");
        find(call.segment(2)).parts.put(Integer.valueOf(call.segment(3)), call.body());
        return new Reply(201, new byte[0]);
    }

    private Session open(Call call) throws GeneralSecurityException {
        var session = new Session();
        session.opening = call.json();
        session.key = gate.unwrap(session.opening.get("encryption"), "encryptedSymmetricKey");
        assertThat(session.key).hasSize(32);
        assertThat(session.opening.get("formCode").valueStream().map(JsonNode::asString))
                .containsExactly("FA (3)", "1-0E", "FA");
        sessions.put(session.reference, session);
        return session;
    }

    private Reply openedBatch(Session session) {
        List<Map<String, Object>> uploads = session.opening
                .at("/batchFile/fileParts")
                .valueStream()
                .map(part -> part.get("ordinalNumber").asInt())
                .map(ordinal -> Map.<String, Object>of(
                        "ordinalNumber",
                        ordinal,
                        "method",
                        "PUT",
                        "url",
                        "%s/storage/%s/%d".formatted(address, session.reference, ordinal),
                        "headers",
                        Map.of("x-ms-blob-type", "BlockBlob")))
                .toList();
        return new Reply(201, Map.of("referenceNumber", session.reference, "partUploadRequests", uploads));
    }

    private Reply take(Session session, JsonNode invoice) throws Exception {
        byte[] encrypted = Base64.getDecoder()
                .decode(invoice.get("encryptedInvoiceContent").asString());
        byte[] xml = decrypt(described(encrypted, invoice, "encryptedInvoice"), session);
        session.arrivals.add(registry.judge(
                described(xml, invoice, "invoice"),
                session.reference,
                invoice.path("offlineMode").asBoolean(false),
                invoice.path("hashOfCorrectedInvoice").asString("")));
        return new Reply(202, Map.of("referenceNumber", Reply.reference()));
    }

    private Reply close(Session session) throws Exception {
        if (session.opening.has("batchFile")) {
            unpack(session, session.opening.get("batchFile"));
        }
        session.closed = true;
        return new Reply(204, new byte[0]);
    }

    private void unpack(Session session, JsonNode file) throws Exception {
        Reply.require(session.parts.size() == file.get("fileParts").size(), 400, 21205);
        var zip = new ByteArrayOutputStream();
        for (JsonNode part : file.get("fileParts")) {
            zip.write(decrypt(
                    described(session.parts.get(part.get("ordinalNumber").asInt()), part, "file"), session));
        }
        try (var entries = new ZipInputStream(new ByteArrayInputStream(described(zip.toByteArray(), file, "file")))) {
            while (entries.getNextEntry() != null) {
                session.arrivals.add(registry.judge(
                        entries.readAllBytes(),
                        session.reference,
                        session.opening.path("offlineMode").asBoolean(false),
                        ""));
            }
        }
    }

    /** A closed session is still at work when it is first asked about. */
    private static int statusOf(Session session) {
        if (!session.closed) {
            return 100;
        } else if (!session.polled) {
            session.polled = true;
            return session.opening.has("batchFile") ? 150 : 170;
        } else if (session.arrivals.isEmpty()) {
            return 440;
        }
        return session.arrivals.stream().anyMatch(arrival -> arrival.code() == 200) ? 200 : 445;
    }

    private Reply page(Session session, int start) {
        int end = Math.min(start + PAGE, session.arrivals.size());
        Map<String, Object> page = new HashMap<>(Map.of(
                "invoices",
                IntStream.range(start, end)
                        .mapToObj(index -> registry.outcomeOf(session.arrivals.get(index), index + 1))
                        .toList()));
        if (end < session.arrivals.size()) {
            page.put("continuationToken", Integer.toString(end));
        }
        return new Reply(200, page);
    }

    private Reply receipt(Session session, String ksefNumber) {
        Registry.Arrival invoice = registry.numbered(ksefNumber).orElseThrow();
        Reply.require(invoice.session().equals(session.reference), 400, 21178);
        return new Reply(200, """
                <Potwierdzenie xmlns="http://upo.schematy.mf.gov.pl/KSeF/v4-3">
                  <Dokument><NumerKSeFDokumentu>%s</NumerKSeFDokumentu><SkrotDokumentu>%s</SkrotDokumentu></Dokument>
                </Potwierdzenie>
                """.formatted(ksefNumber, invoice.hash()).getBytes(UTF_8));
    }

    private Session stillOpen(Call call) {
        Session session = find(call.segment(3));
        Reply.require(!session.closed, 400, 21180);
        return session;
    }

    private Session find(String reference) {
        Reply.require(sessions.containsKey(reference), 400, 21173);
        return sessions.get(reference);
    }

    private static byte[] described(byte[] content, JsonNode description, String name) {
        assertThat(description.get(name + "Size").asInt()).isEqualTo(content.length);
        assertThat(description.get(name + "Hash").asString()).isEqualTo(Registry.hash(content));
        return content;
    }

    private static byte[] decrypt(byte[] encrypted, Session session) throws GeneralSecurityException {
        byte[] vector = Base64.getDecoder()
                .decode(session.opening.at("/encryption/initializationVector").asString());
        Cipher aes = Cipher.getInstance("AES/CBC/PKCS5Padding");
        aes.init(Cipher.DECRYPT_MODE, new SecretKeySpec(session.key, "AES"), new IvParameterSpec(vector));
        return aes.doFinal(encrypted);
    }
}
