package pl.taryfa.web.ksef.standin;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/** A status, and JSON as maps and lists, XML as bytes, or nothing. */
record Reply(int status, Object body) {
    static final String NOW = "2026-04-01T06:00:00Z";

    /** Thrown to answer with a problem. */
    static final class Refused extends RuntimeException {
        final transient Reply reply;

        Refused(int status, int code) {
            reply = problem(status, code);
        }
    }

    static Reply problem(int status, int code) {
        Map<String, Object> problem = new HashMap<>(Map.of(
                "title",
                "Błąd",
                "status",
                status,
                "instance",
                "/",
                "detail",
                "Błąd",
                "timestamp",
                NOW,
                "traceId",
                "1",
                "reasonCode",
                "missing-permissions"));
        problem.put("errors", List.of(status(code)));
        return new Reply(status, problem);
    }

    static Map<String, Object> status(int code) {
        return Map.of("code", code, "description", "Opis <b>" + code + "</b>");
    }

    static void require(boolean holds, int status, int code) {
        if (!holds) {
            throw new Refused(status, code);
        }
    }

    static String reference() {
        return UUID.randomUUID().toString().toUpperCase(Locale.ROOT);
    }
}
