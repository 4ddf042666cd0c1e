package pl.taryfa.web.server;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pl.taryfa.db.DatabaseException;
import pl.taryfa.db.LocalPostgres;

/** Starts the local database again if it dies under a running Taryfa, since nothing else would. */
final class Watchdog {
    private static final Logger LOG = LoggerFactory.getLogger(Watchdog.class);
    private static final Duration INTERVAL = Duration.ofSeconds(2);

    private Watchdog() {}

    static void watch(LocalPostgres postgres) {
        var thread = new Thread(() -> keepRunning(postgres), "database watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    private static void keepRunning(LocalPostgres postgres) {
        while (true) {
            LockSupport.parkNanos(INTERVAL.toNanos());
            try {
                postgres.ensureRunning();
            } catch (DatabaseException e) {
                LOG.error("The local database has stopped, and did not start again", e);
            }
        }
    }
}
