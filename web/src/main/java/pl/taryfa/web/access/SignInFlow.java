package pl.taryfa.web.access;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.DefaultRedirectStrategy;
import org.springframework.security.web.RedirectStrategy;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.authentication.AuthenticationFailureHandler;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.SavedRequest;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/** Where people land when they need to sign in, and when they have. */
final class SignInFlow
        implements AuthenticationEntryPoint,
                AuthenticationSuccessHandler,
                AuthenticationFailureHandler,
                AccessDeniedHandler {

    private static final String SENT_BY_HTMX = "HX-Request";

    private final HttpSessionRequestCache wanted = new HttpSessionRequestCache();
    private final RedirectStrategy redirects = new DefaultRedirectStrategy();
    private final SignIns signIns;
    private final OpenId openId;

    SignInFlow(SignIns signIns, OpenId openId) {
        this.signIns = signIns;
        this.openId = openId;
    }

    /** A part of a page that is refreshing itself has the whole page reloaded, rather than the login form put inside it. */
    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        if (request.getHeader(SENT_BY_HTMX) == null) {
            redirects.sendRedirect(request, response, "/login");
        } else {
            response.setHeader("HX-Refresh", "true");
            response.setStatus(HttpStatus.UNAUTHORIZED.value());
        }
    }

    /** To the page that they were after if it lies in their own area, and otherwise to its start. */
    @Override
    public void onAuthenticationSuccess(
            HttpServletRequest request, HttpServletResponse response, Authentication authentication)
            throws IOException {
        Object principal = requireNonNull(authentication.getPrincipal());
        Optional<Account> account = principal instanceof OidcUser user
                ? signIns.byOpenId(openId.subjectOf(user), openId.loginOf(user), request.getRemoteAddr())
                : Optional.of((Account) principal);
        if (account.isEmpty()) {
            redirects.sendRedirect(request, response, "/login?unknown");
            return;
        }
        Ticket.give(account.get(), principal instanceof OidcUser, request.getSession());
        Role role = account.get().role();
        String target = Optional.ofNullable(wanted.getRequest(request, response))
                .map(SavedRequest::getRedirectUrl)
                .map(SignInFlow::pathAndQueryOf)
                .filter(path -> path.startsWith(role.area() + "/"))
                .orElse(role.home());
        wanted.removeRequest(request, response);
        redirects.sendRedirect(request, response, target);
    }

    /** Less the marker that Spring Security adds to a saved request. */
    private static String pathAndQueryOf(String address) {
        UriComponents page = UriComponentsBuilder.fromUriString(address)
                .replaceQueryParam("continue")
                .build();
        return page.getPath() + (page.getQuery() == null ? "" : "?" + page.getQuery());
    }

    @Override
    public void onAuthenticationFailure(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        redirects.sendRedirect(
                request, response, cause instanceof SignIns.Throttled ? "/login?throttled" : "/login?error");
    }

    /** A form whose session has ended fails its forgery check, which is no reason to speak of missing rights. */
    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException cause)
            throws IOException {
        if (cause instanceof CsrfException && SecurityContextHolder.getContext().getAuthentication() == null) {
            redirects.sendRedirect(request, response, "/login?expired");
        } else {
            response.sendError(HttpStatus.FORBIDDEN.value());
        }
    }
}
