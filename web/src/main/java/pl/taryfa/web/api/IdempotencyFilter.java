package pl.taryfa.web.api;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;
import pl.taryfa.common.text.Text;

/**
 * Does each POST at most once. Its work and its answer are stored in one transaction, so a crash leaves both or neither,
 * and the answer is sent only after the commit.
 */
final class IdempotencyFilter extends OncePerRequestFilter {
    static final String HEADER = "Idempotency-Key";

    private final FirstAnswers answers;
    private final TransactionTemplate transaction;

    IdempotencyFilter(FirstAnswers answers, TransactionTemplate transaction) {
        this.answers = answers;
        this.transaction = transaction;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !HttpMethod.POST.matches(request.getMethod());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        String value = Objects.toString(request.getHeader(HEADER), "");
        if (!value.matches("[ -~]{1,255}")) {
            refuse(HttpStatus.BAD_REQUEST, "api.key-missing", request, response);
            return;
        }
        var posted = new Posted(request);
        if (posted.isTooLarge()) {
            refuse(HttpStatus.CONTENT_TOO_LARGE, "api.too-large", request, response);
            return;
        }
        String hash;
        try {
            hash = posted.hash();
        } catch (IOException | ServletException | IllegalStateException brokenParts) {
            refuse(HttpStatus.BAD_REQUEST, "api.malformed", request, response);
            return;
        }
        var key = new FirstAnswers.Key(
                requireNonNull(SecurityContextHolder.getContext().getAuthentication())
                        .getName(),
                value);
        var held = new ContentCachingResponseWrapper(response);
        answers.forgetOld();
        answerOnce(key, hash, posted, held, chain);
        held.copyBodyToResponse();
    }

    private void answerOnce(
            FirstAnswers.Key key,
            String hash,
            Posted request,
            ContentCachingResponseWrapper response,
            FilterChain chain) {
        transaction.executeWithoutResult(status -> {
            try {
                if (!answeredBefore(key, hash, request, response)) {
                    chain.doFilter(request, response);
                    if (Problems.wasThrownIn(request)) {
                        status.setRollbackOnly();
                    } else if (!answers.keep(key, answerIn(response, hash))) {
                        throw new IllegalStateException("The key was answered meanwhile");
                    }
                }
            } catch (IOException | ServletException e) {
                throw new IllegalStateException("The request failed", e);
            }
        });
        // A refusal has done nothing, and is an answer all the same. A failure of ours may be tried again.
        if (Problems.wasThrownIn(request)
                && HttpStatusCode.valueOf(response.getStatus()).is4xxClientError()) {
            answers.keep(key, answerIn(response, hash));
        }
    }

    private boolean answeredBefore(FirstAnswers.Key key, String hash, Posted request, HttpServletResponse response)
            throws IOException {
        if (!answers.claim(key)) {
            refuse(HttpStatus.CONFLICT, "api.key-in-progress", request, response);
            return true;
        }
        Optional<FirstAnswers.Answer> first = answers.find(key);
        if (first.isPresent() && first.get().requestHash().equals(hash)) {
            replay(first.get(), response);
        } else if (first.isPresent()) {
            refuse(HttpStatus.UNPROCESSABLE_CONTENT, "api.key-reused", request, response);
        }
        return first.isPresent();
    }

    private static FirstAnswers.Answer answerIn(ContentCachingResponseWrapper response, String hash) {
        return new FirstAnswers.Answer(
                hash,
                response.getStatus(),
                Objects.toString(response.getContentType(), MediaType.APPLICATION_JSON_VALUE),
                response.getHeader(HttpHeaders.LOCATION),
                response.getContentAsByteArray());
    }

    private static void replay(FirstAnswers.Answer answer, HttpServletResponse response) throws IOException {
        response.setStatus(answer.status());
        response.setContentType(answer.contentType());
        response.setHeader("Idempotent-Replayed", "true");
        Optional.ofNullable(answer.location())
                .ifPresent(location -> response.setHeader(HttpHeaders.LOCATION, location));
        response.getOutputStream().write(answer.body());
    }

    private static void refuse(HttpStatus status, String key, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Problem.of(status, Text.of(key), request).writeTo(response);
    }
}
