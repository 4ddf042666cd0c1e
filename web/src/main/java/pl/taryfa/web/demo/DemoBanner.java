package pl.taryfa.web.demo;

import java.time.Instant;
import java.util.List;
import org.springframework.context.annotation.Profile;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Puts the demo's time on every page, and its logins on the login page. */
@ControllerAdvice
@Profile(Demo.PROFILE)
class DemoBanner {

    record Banner(Instant now, List<Demo.Login> logins, String password) {}

    private final DemoClock clock;

    DemoBanner(DemoClock clock) {
        this.clock = clock;
    }

    @ModelAttribute(name = "demo", binding = false)
    Banner banner() {
        return new Banner(clock.instant(), Demo.LOGINS, Demo.PASSWORD);
    }
}
