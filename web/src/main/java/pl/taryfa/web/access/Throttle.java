package pl.taryfa.web.access;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import pl.taryfa.web.secrets.Digests;
import pl.taryfa.web.secrets.WallClock;

/** Counts attempts in fixed windows of time, across all nodes. */
@Component
public class Throttle {
    /** So many attempts in a window, for each subject. */
    public record Limit(String name, int attempts, Duration window) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    Throttle(JdbcClient jdbc, WallClock wall) {
        this.jdbc = jdbc;
        this.clock = wall.clock();
    }

    /** Counts an attempt before it is made, so that many at once cannot pass. False if it is one too many. */
    public boolean allows(Limit limit, String subject) {
        OffsetDateTime now = clock.instant().atOffset(ZoneOffset.UTC);
        jdbc.sql("delete from throttle where ends_at <= ?").param(now).update();
        return jdbc.sql(
                                "insert into throttle values (?, 1, ?) on conflict (key) do update set attempts = throttle.attempts + 1 returning attempts")
                        .params(keyOf(limit, subject), now.plus(limit.window()))
                        .query(Integer.class)
                        .single()
                <= limit.attempts();
    }

    /** An attempt that has succeeded does not count. */
    void forgive(Limit limit, String subject) {
        jdbc.sql("update throttle set attempts = attempts - 1 where key = ?")
                .param(keyOf(limit, subject))
                .update();
    }

    /** What is typed as a login is sometimes a password. */
    private static String keyOf(Limit limit, String subject) {
        return Digests.of(limit.name() + "\n" + subject);
    }
}
