package pl.taryfa.web.access;

import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;

/**
 * All that a session holds of its user. Rights are read afresh for each request.
 *
 * @param edition the account's, which rises when its sessions are to end
 * @param since in the session's own milliseconds
 */
record Ticket(String login, int edition, long since, boolean byOpenId) implements Serializable {
    private static final String ATTRIBUTE = "ticket";
    private static final Duration LONGEST = Duration.ofHours(12);

    static void give(Account account, boolean byOpenId, HttpSession session) {
        // Whoever was signed in before may have seen it.
        session.removeAttribute(OwnAccountController.OFFERED);
        session.setAttribute(
                ATTRIBUTE,
                new Ticket(account.login(), account.sessionEdition(), session.getLastAccessedTime(), byOpenId));
    }

    static Optional<Ticket> in(HttpSession session) {
        return Optional.ofNullable((Ticket) session.getAttribute(ATTRIBUTE));
    }

    /** After a user's own change has ended the account's other sessions. */
    static void renew(Account account, HttpSession session) {
        in(session)
                .ifPresent(old -> session.setAttribute(
                        ATTRIBUTE, new Ticket(old.login(), account.sessionEdition(), old.since(), old.byOpenId())));
    }

    boolean admitsTo(Account account, long lastAccess) {
        return edition == account.sessionEdition() && lastAccess - since < LONGEST.toMillis();
    }
}
