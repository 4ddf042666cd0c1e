package pl.taryfa.web.testing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import pl.taryfa.common.calendar.GasDay;

/** A time that stands still until a test moves it. */
public final class MovableTime implements InstantSource {

    private volatile Instant now = Instant.EPOCH;

    @Bean
    @Primary
    Clock testClock() {
        return withZone(GasDay.WARSAW);
    }

    public void set(String instant) {
        now = Instant.parse(instant);
    }

    public void pass(Duration time) {
        now = now.plus(time);
    }

    @Override
    public Instant instant() {
        return now;
    }
}
