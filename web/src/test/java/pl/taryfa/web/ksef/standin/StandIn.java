package pl.taryfa.web.ksef.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.web.testing.Client;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A KSeF on the loopback interface that can be told to fail. Closing it fails the test if any request was wrong. */
public final class StandIn implements AutoCloseable {
    public enum Fault {
        NONE,
        TOO_MANY_REQUESTS,
        SERVER_ERROR,
        FORBIDDEN,
        BAD_REQUEST,
        /** The connection breaks before the request is carried out. */
        LOST_REQUEST,
        /** It breaks after. */
        LOST_REPLY,
        /** The request is carried out, and no reply ever comes. */
        TIME_OUT
    }

    public static final int RETRY_AFTER_SECONDS = 1;

    private static final List<String> LIMITED = List.of(
            "onlineSession",
            "batchSession",
            "invoiceSend",
            "invoiceStatus",
            "sessionList",
            "sessionInvoiceList",
            "sessionMisc",
            "invoiceMetadata",
            "invoiceExport",
            "invoiceExportStatus",
            "invoiceDownload",
            "other");

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Gate gate = new Gate();
    private final Registry registry;
    private final Sessions sessions;
    private final List<String> routes = new CopyOnWriteArrayList<>();
    private final List<String> objections = new CopyOnWriteArrayList<>();
    private final Map<String, Integer> hourlyLimits = new ConcurrentHashMap<>();
    private volatile Function<Call, Fault> faults = call -> Fault.NONE;

    static {
        // Otherwise each reply waits some 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    public StandIn(InstantSource time) throws IOException {
        registry = new Registry(time);
        sessions = new Sessions(gate, registry, origin());
        server.createContext("/", this::handle);
        server.start();
    }

    public String address() {
        return origin() + "/v2";
    }

    /** Has an admin switch a seller's sending on, to this stand-in. */
    public void connect(Client admin, String nip) {
        admin.upload(
                        "/admin/ksef/" + nip,
                        "loginFiles",
                        List.of(),
                        "mode",
                        "ONLINE",
                        "apiAddress",
                        address(),
                        "qrAddress",
                        "https://qr.example.com",
                        "token",
                        Gate.TOKEN)
                .require(302);
    }

    public Gate gate() {
        return gate;
    }

    public Registry registry() {
        return registry;
    }

    /** Of every request so far. */
    public List<String> routes() {
        return routes;
    }

    /** What they have accepted stays accepted. */
    public void forgetSessions() {
        sessions.forget();
    }

    public void limit(String group, int perHour) {
        hourlyLimits.put(group, perHour);
    }

    public void fail(Function<Call, Fault> when) {
        faults = when;
    }

    /** The first request whose route starts so. */
    public void failOnce(String route, Fault fault) {
        var pending = new AtomicBoolean(true);
        fail(call -> call.route().startsWith(route) && pending.getAndSet(false) ? fault : Fault.NONE);
    }

    @Override
    public void close() {
        server.stop(0);
        assertThat(objections).as("the stand-in's objections").isEmpty();
    }

    private void handle(HttpExchange exchange) throws IOException {
        Call call = Call.of(exchange);
        routes.add(call.route());
        Fault fault = faults.apply(call);
        Reply reply = switch (fault) {
            case TOO_MANY_REQUESTS -> Reply.problem(429, 0);
            case FORBIDDEN -> Reply.problem(403, 0);
            case BAD_REQUEST -> Reply.problem(400, 21405);
            case SERVER_ERROR, LOST_REQUEST -> new Reply(502, "<html>Bad Gateway</html>".getBytes(UTF_8));
            case NONE, LOST_REPLY, TIME_OUT -> carryOut(call);
        };
        if (fault == Fault.LOST_REQUEST || fault == Fault.LOST_REPLY) {
            exchange.close();
        } else if (fault != Fault.TIME_OUT) {
            send(reply, exchange);
        }
    }

    private Reply carryOut(Call call) {
        try {
            if (call.path().startsWith("/storage/")) {
                return sessions.upload(call);
            }
            ApiFile.AT_HAND.ifPresent(api -> object(call, api.objections(call)));
            Reply reply = answer(call);
            if (!(reply.body() instanceof byte[])) {
                JsonNode json = JsonMapper.shared().valueToTree(reply.body());
                ApiFile.AT_HAND.ifPresent(api -> object(call, api.objections(call, reply.status(), json)));
            }
            return reply;
        } catch (Reply.Refused refused) {
            return refused.reply;
        } catch (Exception | AssertionError e) {
            object(call, Stream.of(e.toString()));
            return Reply.problem(500, 0);
        }
    }

    private Reply answer(Call call) throws Exception {
        Optional<Reply> ofGate = gate.answer(call);
        if (ofGate.isPresent()) {
            return ofGate.get();
        }
        gate.requireLogin(call);
        if (!call.route().equals("GET /rate-limits")) {
            return sessions.answer(call);
        }
        return new Reply(
                200,
                LIMITED.stream()
                        .collect(toMap(
                                identity(),
                                group -> Map.of(
                                        "perSecond",
                                        1_000,
                                        "perMinute",
                                        10_000,
                                        "perHour",
                                        hourlyLimits.getOrDefault(group, 100_000)))));
    }

    private void object(Call call, Stream<String> found) {
        found.forEach(objection -> objections.add(call.route() + ": " + objection));
    }

    private static void send(Reply reply, HttpExchange exchange) throws IOException {
        byte[] body = reply.body() instanceof byte[] bytes
                ? bytes
                : JsonMapper.shared().writeValueAsBytes(reply.body());
        if (reply.status() == 429) {
            exchange.getResponseHeaders().set("Retry-After", Integer.toString(RETRY_AFTER_SECONDS));
        }
        try (exchange) {
            exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }
}
