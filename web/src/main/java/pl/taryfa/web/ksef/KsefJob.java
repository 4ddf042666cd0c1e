package pl.taryfa.web.ksef;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The background job behind sending. It runs on one node at a time, and all that it must remember is in the deliveries. */
@Configuration
@ConditionalOnBooleanProperty(name = "taryfa.ksef.sending", matchIfMissing = true)
class KsefJob {
    /** The courier sends mail through the scheduler, which is built from the tasks, so it is looked up only when it runs. */
    @Bean
    Task<Void> ksefTask(ObjectProvider<Courier> courier, Timing timing) {
        return Tasks.recurring("ksef", FixedDelay.of(timing.interval()))
                .execute((instance, context) -> courier.getObject().round());
    }
}
