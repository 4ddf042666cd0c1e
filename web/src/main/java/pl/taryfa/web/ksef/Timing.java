package pl.taryfa.web.ksef;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings for how patient the job is.
 *
 * @param interval between its rounds, and the first pause after a failure
 * @param timeout for one exchange
 */
@ConfigurationProperties("taryfa.ksef")
record Timing(
        @DefaultValue("3s") Duration interval,
        @DefaultValue("30s") Duration timeout) {}
