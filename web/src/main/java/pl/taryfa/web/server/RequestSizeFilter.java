package pl.taryfa.web.server;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;
import org.springframework.web.filter.OncePerRequestFilter;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.api.Api;
import pl.taryfa.web.api.Problem;
import pl.taryfa.web.dossiers.Attachments;
import pl.taryfa.web.pages.Uploads;

/**
 * Refuses an oversized request before anything reads it. Once the container has refused a request's parts, not even an error
 * page can be made for it, so the refusal is a redirect. Files sent with no stated length meet only the container's limit.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class RequestSizeFilter extends OncePerRequestFilter {
    private static final DataSize OF_FORM = DataSize.ofMegabytes(2);
    /** Ten attachments of the largest size, and the text with them. */
    private static final DataSize OF_FILES = DataSize.ofMegabytes(10L * Attachments.MOST_MEGABYTES + 2);

    private final DataSize ofImports;

    RequestSizeFilter(@Value("${spring.servlet.multipart.max-request-size}") DataSize ofImports) {
        this.ofImports = ofImports;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        boolean imports = request.getServletPath().matches("(/office|" + Api.V1 + ")/imports");
        DataSize limit = imports ? ofImports : limitOf(request);
        if (request.getContentLengthLong() <= limit.toBytes()) {
            chain.doFilter(request, response);
        } else if (Api.serves(request)) {
            Problem.of(HttpStatus.CONTENT_TOO_LARGE, Text.of("import.too-large", limit.toMegabytes()), request)
                    .writeTo(response);
        } else {
            response.sendRedirect(imports ? "/office/imports?limit=" + limit.toMegabytes() : TooLargeController.PATH);
        }
    }

    private DataSize limitOf(HttpServletRequest request) {
        return Uploads.areIn(request) && !Api.serves(request) ? Collections.min(List.of(OF_FILES, ofImports)) : OF_FORM;
    }
}
