package pl.taryfa.web.cases;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Complaint;
import pl.taryfa.common.cases.ComplaintsFile;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.cases.Outcome;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.facts.Numbers;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.imports.Imports;

/** Opens cases. */
@Service
@Transactional
public class Filings {
    private final CaseBook book;
    private final CaseLog log;
    private final Imports imports;
    private final Revisions revisions;
    private final Numbers numbers;
    private final JdbcClient jdbc;

    Filings(CaseBook book, CaseLog log, Imports imports, Revisions revisions, Numbers numbers, JdbcClient jdbc) {
        this.book = book;
        this.log = log;
        this.imports = imports;
        this.revisions = revisions;
        this.numbers = numbers;
        this.jdbc = jdbc;
    }

    /** A form that is sent again gives the case that it made. */
    public CaseFile file(Filing filing, SignedIn user) {
        revisions.reserveForChange();
        Optional<String> made = jdbc.sql("select number from case_file where request = ?")
                .param(filing.request())
                .query(String.class)
                .optional();
        if (made.isPresent()) {
            return book.open(made.get(), user);
        }
        String number = numbers.next("REK", ComplaintsFile.FILE);
        ActivityKind activity = filing.contract().activity();
        imports.add(
                RowForm.of(
                                ComplaintsFile.FILE.layout(),
                                filing.particulars().copy().with(ComplaintsFile.NUMBER, number))
                        .asFile(),
                activity,
                user.login());
        jdbc.sql(
                        "update case_file set (customer, owner, channel, invoice_id, line, request) = (?, ?, ?, ?, ?, ?) where number = ?")
                .param(filing.disputed()
                        .map(one -> one.invoice().content().buyer().code())
                        .orElse(filing.contract().customer()))
                .param(user.isStaff() ? user.login() : null)
                .param(filing.channel().name())
                .param(filing.disputed().map(Disputed::id).orElse(null))
                .param(filing.disputed().flatMap(Disputed::lineId).orElse(null))
                .params(filing.request(), number)
                .update();
        CaseFile file = book.open(number, user);
        if (file.facts().kind() == CaseKind.SECOND_OPINION) {
            requireRightToOpinion(file, user);
        }
        if (!user.isStaff()) {
            requireFirstClaim(file.facts(), user);
        }
        log.record(file, new Threads.Draft(CaseEntry.Kind.FILED, file.facts().received(), filing.writing()), user);
        return file;
    }

    /**
     * Refusing a second opinion earns a credit, so each result gives one request. A clerk can record one that is late, or
     * whose test was made before Taryfa was used.
     */
    private void requireRightToOpinion(CaseFile file, SignedIn user) {
        Complaint asked = file.facts();
        List<CaseFile> others = book.of(user).stream()
                .filter(other ->
                        other.state() != CaseState.CANCELLED && !other.number().equals(asked.number()))
                .filter(other -> other.facts().contract().equals(asked.contract()))
                .toList();
        Optional<LocalDate> result = CaseBook.resultBehind(asked, others);
        others.stream()
                .map(CaseFile::facts)
                .filter(other -> other.kind() == CaseKind.SECOND_OPINION
                        && !other.outcome().equals(Optional.of(Outcome.WITHDRAWN)))
                .filter(other ->
                        CaseBook.resultBehind(other, others).or(other::event).equals(result.or(asked::event)))
                .findFirst()
                .ifPresent(other -> {
                    throw new Refusal("cases.opinion-asked", other.number());
                });
        if (!user.isStaff()) {
            if (result.isEmpty()) {
                throw new Refusal("cases.no-result", asked.event().orElseThrow());
            }
            Deadline right = book.timetable(file.activity())
                    .secondOpinion(asked, asked.event().orElseThrow(), Optional.of(asked.received()));
            if (right.delay().isPresent()) {
                throw new Refusal(
                        "cases.right-lapsed", right.due(), right.citation().clause());
            }
        }
    }

    /** A letter is recorded whatever it says, but the portal takes no claim twice. */
    private void requireFirstClaim(Complaint asked, SignedIn user) {
        book.repeatedBy(asked, user).findFirst().ifPresent(other -> {
            throw new Refusal("cases.claimed-already", other.number());
        });
    }
}
