package pl.taryfa.web.operations;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The counts worth an alarm. They are of the whole installation, and so the same on every node. */
@Component
class Backlog implements MeterBinder {
    private static final Map<String, String> COUNTED = Map.of(
            "taryfa_jobs_failing", "scheduled_tasks where consecutive_failures > 0",
            "taryfa_mail_failed", "mail where state = 'FAILED'",
            "taryfa_ksef_pending", "ksef_delivery where state in ('WAITING', 'SENT')",
            "taryfa_ksef_rejected", "ksef_delivery where state = 'REJECTED'",
            "taryfa_transfers_unmatched", "bank_transfer where customer is null and not set_aside");

    private final JdbcClient jdbc;

    Backlog(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        COUNTED.forEach((name, rows) -> Gauge.builder(
                        name,
                        () -> jdbc.sql("select count(*) from " + rows)
                                .query(Long.class)
                                .single())
                .register(registry));
    }
}
