package pl.taryfa.web.server;

/** The application cannot start, for a reason that whoever starts it can mend. */
public final class StartupException extends RuntimeException {

    StartupException(String message) {
        super(message);
    }

    StartupException(String message, Throwable cause) {
        super(message, cause);
    }
}
