package pl.taryfa.web.ksef.client;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import pl.taryfa.common.text.Text;

/** A call that did not succeed. Unless KSeF has {@link #refusal refused} it, it may have been carried out all the same. */
public final class KsefFailure extends RuntimeException {
    private final transient Text reason;
    private final int httpStatus;
    private final transient List<Status> errors;
    private final Duration retryAfter;

    KsefFailure(Text reason) {
        this(reason, 0, List.of(), Duration.ZERO);
    }

    KsefFailure(Text reason, int httpStatus, List<Status> errors, Duration retryAfter) {
        super(reason.key() + reason.args(), null, false, false);
        this.reason = reason;
        this.httpStatus = httpStatus;
        this.errors = errors;
        this.retryAfter = retryAfter;
    }

    public Text reason() {
        return reason;
    }

    /** How long KSeF has asked to be left alone; zero if it has not. */
    public Duration retryAfter() {
        return retryAfter;
    }

    /** What KSeF found wrong with the request itself. */
    public Optional<Status> refusal() {
        return errors.stream().findFirst();
    }

    /** For the failure of a step before a request, which says nothing of the request itself. */
    KsefFailure beforeRequest() {
        return new KsefFailure(reason, 0, List.of(), retryAfter);
    }

    boolean is(HttpStatus status) {
        return httpStatus == status.value();
    }

    boolean is(ErrorCode... codes) {
        return errors.stream().anyMatch(error -> Stream.of(codes).anyMatch(code -> code.number() == error.code()));
    }
}
