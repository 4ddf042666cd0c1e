package pl.taryfa.web.operations;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.billing.Runs;
import pl.taryfa.web.mail.Outbox;

/** Background work that has failed, and the trying of it again. */
@Service
@Transactional
class Jobs {
    /** A job that the scheduler goes on trying by itself. */
    record Failing(String taskName, String taskInstance, int consecutiveFailures, Instant lastFailure, String cause) {}

    /** A month whose latest run has failed. */
    record FailedRun(long id, ActivityKind activity, LocalDate month, Instant startedAt) {
        public GasMonth gasMonth() {
            return GasMonth.containing(month);
        }
    }

    private final JdbcClient jdbc;
    private final Runs runs;
    private final Outbox outbox;
    private final AuditTrail audit;

    Jobs(JdbcClient jdbc, Runs runs, Outbox outbox, AuditTrail audit) {
        this.jdbc = jdbc;
        this.runs = runs;
        this.outbox = outbox;
        this.audit = audit;
    }

    List<Failing> failing() {
        return jdbc.sql("""
                select task_name, task_instance, consecutive_failures, last_failure, coalesce(cause, '') as cause
                from scheduled_tasks left join job_failure using (task_name, task_instance)
                where consecutive_failures > 0 order by last_failure desc
                """).query(Failing.class).list();
    }

    List<FailedRun> failedRuns() {
        return jdbc.sql(
                        "select * from (select distinct on (activity, month) * from billing_run order by activity, month, id desc) latest where status = 'FAILED'")
                .query(FailedRun.class)
                .list();
    }

    long failedMail() {
        return outbox.failures(ActivityKind.all());
    }

    /** One that is running at this moment is left to run. */
    Text retry(String task, String instance, String admin) {
        jdbc.sql("""
                update scheduled_tasks set execution_time = 'epoch', version = version + 1
                where task_name = ? and task_instance = ? and consecutive_failures > 0 and not picked
                """).params(Cells.text(task), Cells.text(instance)).update();
        return retried(admin);
    }

    Text runAgain(long id, String admin) {
        FailedRun run = failedRuns().stream()
                .filter(one -> one.id() == id)
                .findFirst()
                .orElseThrow(() -> new Refusal("jobs.gone"));
        runs.start(run.activity(), run.gasMonth(), admin);
        return Text.of("jobs.retried");
    }

    Text sendMailAgain(String admin) {
        outbox.sendFailedAgain();
        return retried(admin);
    }

    private Text retried(String admin) {
        audit.record(admin, "audit.job-retried");
        return Text.of("jobs.retried");
    }
}
