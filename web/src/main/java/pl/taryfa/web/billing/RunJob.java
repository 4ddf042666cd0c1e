package pl.taryfa.web.billing;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The background job behind a run. An instance is named by its run's id. */
@Configuration
class RunJob {

    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("billing-run");

    /** The job itself fails only if the database does, in which case the run could not even be marked as failed. */
    private static final Duration RETRY_AFTER = Duration.ofSeconds(3);

    @Bean
    Task<Void> billingRunTask(RunWorker worker, ObjectProvider<Upgrades> upgrades) {
        return Tasks.oneTime(TASK)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_AFTER))
                .execute((instance, context) -> {
                    if (worker.work(Long.parseLong(instance.getId())).isAfterUpgrade()) {
                        upgrades.getObject().runNextMonth();
                    }
                });
    }
}
