package pl.taryfa.web.server;

import java.time.Clock;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;
import org.springframework.core.env.Environment;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.web.demo.Demo;
import pl.taryfa.web.secrets.WallClock;

/** Scans all of {@code pl.taryfa}, so that each activity's store is found without being named. */
@SpringBootApplication(scanBasePackages = "pl.taryfa")
@ConfigurationPropertiesScan("pl.taryfa.web")
@EntityScan("pl.taryfa")
@EnableJpaRepositories("pl.taryfa")
public class TaryfaApplication {

    /** The only source of time. The demo brings its own. */
    @Bean
    @Profile("!" + Demo.PROFILE)
    Clock clock() {
        return Clock.system(GasDay.WARSAW);
    }

    @Bean
    WallClock wallClock(Clock clock, Environment environment) {
        return new WallClock(environment.matchesProfiles(Demo.PROFILE) ? Clock.system(GasDay.WARSAW) : clock);
    }
}
