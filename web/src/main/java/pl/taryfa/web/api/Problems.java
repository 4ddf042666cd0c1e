package pl.taryfa.web.api;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.NotFound;
import tools.jackson.core.JacksonException;

/** Turns whatever a route of the API throws into a {@link Problem}. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class Problems implements HandlerExceptionResolver {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final String THROWN = Problems.class.getName();

    static boolean wasThrownIn(HttpServletRequest request) {
        return request.getAttribute(THROWN) != null;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        if (!Api.serves(request)) {
            return null;
        }
        request.setAttribute(THROWN, true);
        try {
            if (failure instanceof ErrorResponse known) {
                known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            }
            problemOf(failure, request).writeTo(response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ModelAndView();
    }

    private static Problem problemOf(Exception failure, HttpServletRequest request) {
        Optional<String> field = faultyField(failure);
        if (field.isPresent()) {
            return Problem.of(HttpStatus.BAD_REQUEST, Text.of("api.bad-field", Cells.quoted(field.get())), request);
        } else if (failure instanceof Refusal refusal) {
            return Problem.of(HttpStatus.UNPROCESSABLE_CONTENT, refusal.reason(), request);
        } else if (failure instanceof NotFound) {
            return Problem.of(HttpStatus.NOT_FOUND, Text.of("api.not-found"), request);
        } else if (failure instanceof ErrorResponse known
                && known.getStatusCode().is4xxClientError()) {
            HttpStatus status = HttpStatus.valueOf(known.getStatusCode().value());
            return Problem.of(
                    status, Text.of(status == HttpStatus.NOT_FOUND ? "api.not-found" : "api.malformed"), request);
        } else if (failure instanceof HttpMessageNotReadableException || failure instanceof MultipartException) {
            return Problem.of(HttpStatus.BAD_REQUEST, Text.of("api.malformed"), request);
        }
        return unexpected(failure, request);
    }

    /** The cause goes to the log alone. */
    static Problem unexpected(Exception failure, HttpServletRequest request) {
        LOG.error("{} {} failed", request.getMethod(), request.getRequestURI(), failure);
        return Problem.of(HttpStatus.INTERNAL_SERVER_ERROR, Text.of("error.500"), request);
    }

    private static Optional<String> faultyField(Exception failure) {
        if (failure instanceof BindException invalid) {
            return Optional.ofNullable(invalid.getFieldError()).map(FieldError::getField);
        } else if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return Optional.of(mismatch.getName());
        } else if (failure instanceof MissingServletRequestParameterException missing) {
            return Optional.of(missing.getParameterName());
        } else if (failure instanceof MissingServletRequestPartException missing) {
            return Optional.of(missing.getRequestPartName());
        } else if (failure instanceof HttpMessageNotReadableException
                && failure.getCause() instanceof JacksonException unreadable) {
            return Optional.of(unreadable.getPath().stream()
                            .map(JacksonException.Reference::getPropertyName)
                            .filter(Objects::nonNull)
                            .collect(joining(".")))
                    .filter(not(String::isEmpty));
        }
        return Optional.empty();
    }
}
