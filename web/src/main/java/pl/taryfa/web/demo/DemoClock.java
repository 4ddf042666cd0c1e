package pl.taryfa.web.demo;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import pl.taryfa.common.calendar.GasDay;

/** A clock that ticks like the real one, at a distance from it that is kept in the database. */
@Component
@Profile(Demo.PROFILE)
@DependsOnDatabaseInitialization
class DemoClock implements InstantSource {

    private final InstantSource real = InstantSource.system();
    private final JdbcClient jdbc;
    private volatile Duration ahead;

    DemoClock(JdbcClient jdbc) {
        this.jdbc = jdbc;
        this.ahead = jdbc.sql("select ahead_seconds from demo_clock")
                .query(Long.class)
                .optional()
                .map(Duration::ofSeconds)
                .orElse(Duration.ZERO);
    }

    @Bean
    Clock clock() {
        return withZone(GasDay.WARSAW);
    }

    /** False until the demo's data has been loaded to the end. */
    boolean isSet() {
        return jdbc.sql("select count(*) from demo_clock").query(Integer.class).single() > 0;
    }

    @Override
    public Instant instant() {
        return real.instant().plus(ahead);
    }

    /** Shows a time without keeping it: for writing the demo's past. */
    void pretend(Instant time) {
        ahead = distanceTo(time);
    }

    void set(Instant time) {
        Duration distance = distanceTo(time);
        jdbc.sql("""
                        insert into demo_clock (ahead_seconds) values (?)
                        on conflict (only_row) do update set ahead_seconds = excluded.ahead_seconds
                        """).param(distance.toSeconds()).update();
        ahead = distance;
    }

    private Duration distanceTo(Instant time) {
        return Duration.ofSeconds(time.getEpochSecond() - real.instant().getEpochSecond());
    }
}
