package pl.taryfa.web.recovery;

import static java.util.stream.Collectors.joining;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Invitations;
import pl.taryfa.web.mail.Postman;

/**
 * Makes the link and mails it, past the outbox, where clerks could read it. Being a job, it leaves no difference in the
 * time of the answer between a login that exists and one that does not. An instance is named by the login.
 */
@Configuration
class ResetJob {
    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("password-reset");

    private static final int MOST_RETRIES = 3;

    @Bean
    Task<Void> resetTask(Invitations invitations, Postman postman, @Value("${taryfa.address:}") String address) {
        return Tasks.oneTime(TASK)
                .onFailure(FailureHandler.<Void>maxRetries(MOST_RETRIES)
                        .retryEvery(Duration.ofMinutes(1))
                        .thenRemove())
                .execute((instance, context) -> invitations
                        .forReset(instance.getId())
                        .ifPresent(reset -> {
                            String link = address.replaceFirst("/+$", "") + reset.path();
                            postman.sendUnkept(
                                    reset.email(),
                                    inBoth(Text.of("reset.title"), " / "),
                                    inBoth(Text.of("reset.letter", reset.login(), link), "\n\n----\n\n"));
                        }));
    }

    private static String inBoth(Text text, String between) {
        return Stream.of(Language.values()).map(text::in).collect(joining(between));
    }
}
