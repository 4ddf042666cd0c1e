package pl.taryfa.web.ksef.client;

import java.net.URI;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What KSeF answers, under the API's own names. Fields that are not listed are ignored. */
final class Replies {
    record PublicKey(String certificate, String publicKeyId, OffsetDateTime validFrom, List<String> usage) {}

    record Challenge(String challenge, long timestampMs) {}

    record Bearer(String token) {
        /** Leaves the token out of logs. */
        @Override
        public String toString() {
            return "a bearer token";
        }
    }

    record LoginStarted(String referenceNumber, Bearer authenticationToken) {}

    record Tokens(Bearer accessToken, @Nullable Bearer refreshToken) {}

    /** Of a login or of a session. */
    record Progress(Status status) {}

    record Referenced(String referenceNumber) {}

    record Upload(int ordinalNumber, String method, URI url, Map<String, @Nullable String> headers) {}

    record BatchOpened(String referenceNumber, List<Upload> partUploadRequests) {}

    record Outcomes(List<Outcome> invoices, @Nullable String continuationToken) {}

    /** An RFC 9457 problem. */
    record Problem(@Nullable List<Status> errors) {}

    private Replies() {}
}
