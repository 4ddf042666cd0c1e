package pl.taryfa.web.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.testing.Client;

class OperationsTest extends BillingTest {
    @Test
    void readinessAndMetricsNeedTheMonitoringToken() {
        Client monitor = stranger().with("Authorization", "Bearer " + MONITORING_TOKEN);

        assertThat(monitor.get("/actuator/health/readiness").require(200).text())
                .contains("UP");
        assertThat(monitor.get("/actuator/prometheus").require(200).text())
                .contains("taryfa_ksef_pending 0", "jvm_memory_used_bytes");
        monitor.get("/actuator/env").require(403);
        for (Client other :
                List.of(stranger(), users().admin("admin"), stranger().with("Authorization", "Bearer wrong"))) {
            other.get("/actuator/health/readiness").require(403);
            other.get("/actuator/prometheus").require(403);
        }
    }

    @Test
    void aFailedJobIsListedWithItsCauseAndCanBeTriedAgain() {
        Client admin = users().admin("admin");
        jdbc.sql(
                        "insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version) values ('mail', 'one', 'epoch', false, 1)")
                .update();
        await().until(() ->
                admin.get("/admin/jobs").text().contains("Failures in a row: 1. For input string: &quot;one&quot;"));

        admin.form("/admin/jobs/retry", "task", "mail", "instance", "one");

        await().until(() -> admin.get("/admin/jobs").text().contains("Failures in a row: 2."));
        jdbc.sql("delete from scheduled_tasks").update();
    }

    @Test
    void aFailedRunIsStartedAgainFromTheSamePage() {
        Client admin = users().admin("admin");
        runNow("2026-03");
        jdbc.sql("update billing_run set status = 'FAILED'").update();
        assertThat(admin.get("/admin/jobs").text()).contains("March 2026", "The run failed");

        admin.form("/admin/jobs/runs/1");

        await().until(() -> column("select status from billing_run order by id").equals(List.of("FAILED", "FINISHED")));
        assertThat(admin.get("/admin/jobs").text()).contains("Nothing has failed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "update invoice set sequence = 9, number = 'PRZ/2026/00009' where id = 4 | PRZ/2026/00009: the number before it is missing.",
                "update invoice_line set net = net + 0.01 where invoice_id = 2 and ordinal = 0 | PRZ/2026/00002: its lines or positions are incomplete",
                "insert into interest_note (number, activity, customer, seller_nip, issue_date, due_date, amount, content, issued_by) values ('PRZ-ODS/2026/00002', 'TRANSMISSION', 'K1', '', now(), now(), 1, '{}', 'x') | PRZ-ODS/2026/00002: the number before it is missing.",
                "delete from invoice_xml where invoice_id = 3 | PRZ/2026/00003: its XML is missing.",
                "update invoice set net_change = net_change + 1, gross_change = gross_change + 1 where id = 1 | PRZ/2026/00001: it does not bill the difference",
                "update invoice_xml set content = (select content from invoice_xml where invoice_id = 2) where invoice_id = 1 | PRZ/2026/00001: its XML states another",
                "insert into ksef_delivery (invoice_id, state, offline, qr_address, receipt) values (1, 'OUTSIDE', false, '', 'other') | PRZ/2026/00001: its XML does not have the hash in",
                "insert into payment (invoice_id, paid_on, amount, recorded_at, recorded_by) values (1, now(), 1e9, now(), 'x') | PRZ/2026/00001: more is settled"
            })
    void verifyFindsWhatWasChangedBehindTheDatabasesBack(String tampering, String finding) {
        bill("2026-03");
        assertThat(new Integrity(jdbc).faults()).isEmpty();

        jdbc.sql("begin; set local session_replication_role = replica; %s; commit".formatted(tampering))
                .update();

        assertThat(new Integrity(jdbc).faults()).anyMatch(fault -> fault.startsWith(finding));
    }
}
