package pl.taryfa.web.operations;

import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import java.util.Objects;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps why each job last failed. */
@Component
class FailureLog extends AbstractSchedulerListener {
    private static final int LONGEST = 300;

    private final JdbcClient jdbc;

    FailureLog(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public void onExecutionComplete(ExecutionComplete done) {
        done.getCause().ifPresent(failure -> {
            try {
                keep(done.getExecution().getTaskName(), done.getExecution().getId(), failure);
            } catch (DataAccessException databaseAway) {
                // That is the cause, and the scheduler has logged it.
            }
        });
    }

    private void keep(String task, String instance, Throwable failure) {
        String message = Objects.toString(
                NestedExceptionUtils.getMostSpecificCause(failure).getMessage(), "");
        jdbc.sql("""
                insert into job_failure select task_name, task_instance, left(?, ?) from scheduled_tasks where task_name = ? and task_instance = ?
                on conflict (task_name, task_instance) do update set cause = excluded.cause
                """)
                .params(message.replaceAll("\\p{Cc}+", " "), LONGEST, task, instance)
                .update();
    }
}
