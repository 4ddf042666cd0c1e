package pl.taryfa.web.api;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import tools.jackson.databind.json.JsonMapper;

/**
 * An error of the API, as RFC 9457 has it.
 *
 * @param code stays the same in every language and release, for programs to act on
 */
public record Problem(String type, String title, int status, String detail, String instance, String code) {
    private static final JsonMapper JSON = JsonMapper.shared();

    public static Problem of(HttpStatus status, Text reason, HttpServletRequest request) {
        Language language = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) == null
                ? Language.POLISH
                : Language.of(request.getLocale());
        return new Problem(
                "about:blank",
                status.getReasonPhrase(),
                status.value(),
                reason.in(language),
                request.getRequestURI(),
                reason.key());
    }

    public void writeTo(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(JSON.writeValueAsBytes(this));
    }

    /** For a refusal whose work is to be kept, which a thrown one's is not. */
    public ResponseEntity<Object> asResponse() {
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(this);
    }
}
