package pl.taryfa.web.access;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Optional;
import org.springframework.http.HttpMethod;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.web.filter.OncePerRequestFilter;
import pl.taryfa.web.pages.Uploads;

/** Signs each request in by its session's ticket, and ends a session whose ticket no longer stands. */
final class SessionFilter extends OncePerRequestFilter {
    private final AccountRepository accounts;
    private final AccessPolicy policy;
    private final SecurityContextRepository contexts;

    SessionFilter(AccountRepository accounts, AccessPolicy policy, SecurityContextRepository contexts) {
        this.accounts = accounts;
        this.policy = policy;
        this.contexts = contexts;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return HttpMethod.GET.matches(request.getMethod())
                && request.getServletPath().matches("/(assets|webjars)/.*");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        HttpSession session = request.getSession(false);
        Optional<Ticket> ticket = Optional.ofNullable(session).flatMap(Ticket::in);
        Optional<Account> account = ticket.flatMap(held -> accounts.findByLogin(held.login())
                .filter(found -> held.admitsTo(found, requireNonNull(session).getLastAccessedTime())));
        Optional<SignedIn> user = account.flatMap(Account::signIn);
        if (user.isPresent()) {
            SecurityContext context = new SecurityContextImpl(user.get().asAuthentication());
            SecurityContextHolder.setContext(context);
            contexts.saveContext(context, request, response);
        } else if (ticket.isPresent()) {
            requireNonNull(session).invalidate();
        }
        if (user.isEmpty() && Uploads.areIn(request)) {
            // The forgery check would first have a stranger's files written to disk.
            response.sendRedirect("/login?expired");
        } else if (user.isPresent() && mustEnrol(account.orElseThrow(), ticket.orElseThrow(), request)) {
            response.sendRedirect(OwnAccountController.PATH);
        } else {
            chain.doFilter(request, response);
        }
    }

    /** The OpenID provider answers for the second factor of those whom it has signed in. */
    private boolean mustEnrol(Account account, Ticket ticket, HttpServletRequest request) {
        return account.role() != Role.CUSTOMER
                && !account.hasSecondFactor()
                && !ticket.byOpenId()
                && !request.getServletPath().matches("/logout|/account(/second-factor)?")
                && policy.staffNeedSecondFactor();
    }
}
