package pl.taryfa.web.cases;

import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.mail.Correspondence;
import pl.taryfa.web.pages.Wording;

/** Puts a step into its case's thread and the audit trail, and tells the other side. The caller holds the transaction. */
@Component
class CaseLog {
    private final Threads threads;
    private final Correspondence mail;
    private final AuditTrail audit;

    CaseLog(Threads threads, Correspondence mail, AuditTrail audit) {
        this.threads = threads;
        this.mail = mail;
        this.audit = audit;
    }

    /** The case is given as the step leaves it. */
    Text record(CaseFile file, Threads.Draft step, SignedIn user) {
        return record(file, step, user.login(), user.isStaff());
    }

    Text record(CaseFile file, Threads.Draft step, String author, boolean byStaff) {
        threads.add(file, step, author, byStaff);
        audit.record(author, "audit.case-" + step.kind().code(), file.number());
        boolean filed = step.kind() == CaseEntry.Kind.FILED;
        var message = new Correspondence.Message(
                file.activity(),
                Text.of(filed ? "case-mail.filed" : "case-mail.news", file.number()),
                say -> lines(file, step, say),
                file.page(""));
        if (!step.kind().isInternal() && (byStaff || filed) && file.state() != CaseState.CANCELLED) {
            mail.toCustomer(file.customer(), message);
        }
        if (!byStaff) {
            mail.toOperator(message, file.owner().stream());
        }
        return Text.of("audit.case-" + step.kind().code(), file.number());
    }

    private static List<String> lines(CaseFile file, Threads.Draft step, Wording say) {
        List<String> lines = new ArrayList<>(List.of(
                String.join(
                        " · ",
                        file.number(),
                        say.text(file.title()),
                        file.facts().contract()),
                "",
                say.text(step.kind().label(step.detail()))));
        if (step.kind() == CaseEntry.Kind.ANSWERED) {
            lines.add(say.text(file.labelOf(file.facts().outcome().orElseThrow())));
        }
        if (!step.writing().body().isEmpty()) {
            lines.add(step.writing().body());
        }
        file.deadline()
                .filter(due -> due.met().isEmpty())
                .ifPresent(due -> lines.addAll(List.of("", say.deadline(due))));
        return lines;
    }
}
