package pl.taryfa.web.deadlines;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import pl.taryfa.web.credits.CreditNotices;
import pl.taryfa.web.payments.PaymentReminders;

/** The background job that sends the reminders, invitations and refusals which have come due. */
@Configuration
@ConditionalOnBooleanProperty(name = "taryfa.reminders", matchIfMissing = true)
class ReminderJob {
    /** All send mail through the scheduler, which is built from the tasks, so they are looked up only when it runs. */
    @Bean
    Task<Void> reminderTask(
            ObjectProvider<Reminders> reminders,
            ObjectProvider<CreditNotices> notices,
            ObjectProvider<PaymentReminders> arrears) {
        return Tasks.recurring("reminders", FixedDelay.ofMinutes(1)).execute((instance, context) -> {
            reminders.getObject().sendDue();
            notices.getObject().sendDue();
            arrears.getObject().sendDue();
        });
    }
}
