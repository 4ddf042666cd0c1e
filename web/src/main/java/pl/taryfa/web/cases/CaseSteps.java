package pl.taryfa.web.cases;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.ComplaintsFile;
import pl.taryfa.common.cases.Outcome;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Accounts;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.imports.Imports;

/** What is done in a case between its filing and its answer. Each step says what it did, or throws a {@link Refusal}. */
@Service
@Transactional
public class CaseSteps {
    private final CaseBook book;
    private final CaseLog log;
    private final Imports imports;
    private final Revisions revisions;
    private final Accounts accounts;
    private final JdbcClient jdbc;
    private final Clock clock;

    CaseSteps(
            CaseBook book,
            CaseLog log,
            Imports imports,
            Revisions revisions,
            Accounts accounts,
            JdbcClient jdbc,
            Clock clock) {
        this.book = book;
        this.log = log;
        this.imports = imports;
        this.revisions = revisions;
        this.accounts = accounts;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** After the answer no clock runs, so a customer who has more to say files a new case. */
    Text write(String number, Writing writing, SignedIn user) {
        CaseFile file = user.isStaff() ? book.open(number, user) : requireOpen(book.open(number, user));
        return log.record(
                file, new Threads.Draft(CaseEntry.Kind.MESSAGE, "", writing.required("cases.body-missing")), user);
    }

    public Text note(String number, Writing writing, SignedIn clerk) {
        return log.record(
                book.open(number, clerk),
                new Threads.Draft(CaseEntry.Kind.NOTE, "", writing.required("cases.body-missing")),
                clerk);
    }

    Text assign(String number, String owner, SignedIn clerk) {
        CaseFile file = book.open(number, clerk);
        if (!accounts.clerksOf(file.activity()).contains(owner)) {
            throw new Refusal("cases.no-such-clerk");
        }
        jdbc.sql("update case_file set owner = ? where number = ?")
                .params(owner, file.number())
                .update();
        return log.record(file, new Threads.Draft(CaseEntry.Kind.ASSIGNED, owner, Writing.NONE), clerk);
    }

    /** It stops the clock, so the customer is told why. */
    Text startInspection(String number, String date, Writing writing, SignedIn clerk) {
        CaseFile file = take(number, clerk, CaseFile::canBeInspected);
        return dated(
                file,
                ComplaintsFile.INSPECTION_STARTED,
                CaseEntry.Kind.INSPECTION_STARTED,
                date,
                writing.required("cases.inspection-unexplained"),
                clerk);
    }

    Text endInspection(String number, String date, Writing writing, SignedIn clerk) {
        CaseFile file = take(number, clerk, one -> one.state() == CaseState.INSPECTION);
        return dated(file, ComplaintsFile.INSPECTION_ENDED, CaseEntry.Kind.INSPECTION_ENDED, date, writing, clerk);
    }

    /** The meter has been checked, or sent to the laboratory. */
    Text meterDone(String number, String date, Writing writing, SignedIn clerk) {
        CaseFile file = take(number, clerk, CaseFile::awaitsMeter);
        CaseEntry.Kind kind =
                file.facts().kind() == CaseKind.LABORATORY ? CaseEntry.Kind.METER_SENT : CaseEntry.Kind.METER_CHECKED;
        return dated(file, ComplaintsFile.DONE, kind, date, writing, clerk);
    }

    /** What a delay has earned by then is still owed. */
    Text withdraw(String number, SignedIn user) {
        CaseFile file = take(number, user, CaseFile::canBeWithdrawn);
        return log.record(
                close(file, Outcome.WITHDRAWN, user),
                new Threads.Draft(CaseEntry.Kind.WITHDRAWN, "", Writing.NONE),
                user);
    }

    /** Gives an open case that a step fits, which nobody else can then change. A clerk who finds it without an owner becomes that. */
    CaseFile take(String number, SignedIn user, Predicate<CaseFile> fits) {
        revisions.reserveForChange();
        CaseFile file = requireOpen(book.open(number, user));
        if (!fits.test(file)) {
            throw new Refusal("cases.step-overtaken");
        }
        if (user.isStaff()) {
            jdbc.sql("update case_file set owner = ? where number = ? and owner is null")
                    .params(user.login(), file.number())
                    .update();
        }
        return file;
    }

    /** An inspection that is still under way ends with it. */
    CaseFile close(CaseFile file, Outcome outcome, SignedIn user) {
        LocalDate today = today();
        return save(
                file,
                row -> row.with(ComplaintsFile.ANSWERED, today)
                        .with(ComplaintsFile.OUTCOME, outcome)
                        .with(
                                ComplaintsFile.INSPECTION_ENDED,
                                Optional.of(today).filter(day -> file.facts().isUnderInspection())),
                user);
    }

    private Text dated(
            CaseFile file,
            Column<LocalDate> column,
            CaseEntry.Kind kind,
            String date,
            Writing writing,
            SignedIn clerk) {
        LocalDate day = Days.past(date, today());
        return log.record(
                save(file, row -> row.with(column, day), clerk), new Threads.Draft(kind, day, writing), clerk);
    }

    private CaseFile save(CaseFile file, UnaryOperator<WrittenRow> change, SignedIn user) {
        imports.replace(file.changed(change), file.activity(), user.login());
        return book.open(file.number(), user);
    }

    private static CaseFile requireOpen(CaseFile file) {
        if (!file.isOpen()) {
            throw new Refusal("cases.closed", file.number());
        }
        return file;
    }

    private LocalDate today() {
        return new ClockTime(clock.instant()).date();
    }
}
