package pl.taryfa.db;

/** The local database could not be started or stopped. The message says why, in words for whoever runs the program. */
public final class DatabaseException extends RuntimeException {

    DatabaseException(String message) {
        super(message);
    }

    DatabaseException(String message, Throwable cause) {
        super(message, cause);
    }
}
