package pl.taryfa.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.taryfa.web.testing.ApplicationTest;
import pl.taryfa.web.testing.Client;

class LimitsTest extends ApplicationTest {
    @Test
    void theCalculatorTakesSoManyRequestsAMinuteFromAStranger() {
        stranger().get("/calculator").require(200);
        jdbc.sql("update throttle set attempts = 119").update();
        stranger().get("/calculator").require(200);

        Client.Answer refused =
                stranger().with("Accept", "text/html").get("/calculator").require(429);
        assertThat(refused.header("Retry-After")).isEqualTo("60");
        assertThat(refused.text()).contains("Wait a minute");
        users().clerk("clerk").get("/calculator").require(200);
        time.pass(Duration.ofMinutes(1));
        stranger().get("/calculator").require(200);
    }

    @Test
    void anOversizedFormAndAStrangersFilesAreTurnedAwayUnread() {
        Client clerk = users().clerk("clerk");

        assertThat(clerk.get(clerk.form("/office/payments", "date", "x".repeat(2_200_000))
                                .location())
                        .require(413)
                        .text())
                .contains("too large");
        assertThat(stranger()
                        .upload("/login", "files", List.of(file("a.csv", "a")))
                        .location())
                .isEqualTo("/login?expired");
    }

    @Test
    void everyPageForbidsForeignAndInlineContent() {
        assertThat(stranger().get("/login").header("Content-Security-Policy"))
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
    }
}
