package pl.taryfa.web.imports;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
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

/**
 * Turns an oversized upload back to its form, before anything reads it. Once the container has refused a request's
 * parts, not even an error page can be made for it.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class UploadSizeFilter extends OncePerRequestFilter {

    private final DataSize limit;

    UploadSizeFilter(@Value("${spring.servlet.multipart.max-request-size}") DataSize limit) {
        this.limit = limit;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getContentLengthLong() <= limit.toBytes()) {
            chain.doFilter(request, response);
        } else if (Api.serves(request)) {
            Problem.of(HttpStatus.CONTENT_TOO_LARGE, Text.of("import.too-large", limit.toMegabytes()), request)
                    .writeTo(response);
        } else {
            response.sendRedirect(request.getContextPath() + "/office/imports?limit=" + limit.toMegabytes());
        }
    }
}
