package pl.taryfa.web.mail;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The background job that sends one message. An instance's name starts with the message's id. */
@Configuration
class MailJob {

    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("mail");

    /** For a failure of the database. Those of the mail server are the message's own business. */
    private static final Duration RETRY_AFTER = Duration.ofMinutes(1);

    @Bean
    Task<Void> mailTask(Postman postman) {
        return Tasks.custom(TASK)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_AFTER))
                .execute((instance, context) ->
                        next(postman.deliver(Long.parseLong(instance.getId().replaceFirst(" .*", "")))));
    }

    private static CompletionHandler<Void> next(Optional<Duration> wait) {
        return (done, job) -> wait.ifPresentOrElse(
                time -> job.reschedule(done, done.getTimeDone().plus(time)), job::remove);
    }
}
