package pl.taryfa.web.cases;

import java.time.LocalDate;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.cases.Complaint;
import pl.taryfa.common.cases.Outcome;
import pl.taryfa.common.cases.Standards;
import pl.taryfa.common.cases.Timetable;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.imports.Imports;

/** Answers cases. An answer has reasons, is kept as a PDF in each language, and bills or waives a test. */
@Service
@Transactional
class Answers {
    private final CaseBook book;
    private final CaseSteps steps;
    private final CaseLog log;
    private final Corrections corrections;
    private final Imports imports;
    private final PartyStore store;

    Answers(CaseBook book, CaseSteps steps, CaseLog log, Corrections corrections, Imports imports, PartyStore store) {
        this.book = book;
        this.steps = steps;
        this.log = log;
        this.corrections = corrections;
        this.imports = imports;
        this.store = store;
    }

    /** The cost is asked only of a test. */
    Text give(String number, String outcomeCode, String cost, Writing reasons, SignedIn clerk) {
        CaseFile open = steps.take(number, clerk, CaseFile::isOpen);
        Outcome outcome = open.outcomes().stream()
                .filter(one -> one.code().equals(outcomeCode))
                .findFirst()
                .orElseThrow(() -> new Refusal("cases.outcome-missing"));
        reasons.required("cases.reasons-missing");
        if (outcome.isUpheld()) {
            requireFirstUpheld(open.facts(), clerk);
        }
        Optional<Money> spent = open.facts().kind().isTest() ? Optional.of(costIn(cost)) : Optional.empty();
        CaseFile file = steps.close(open, outcome, clerk);
        Timetable timetable = book.timetable(file.activity());
        LocalDate today = file.facts().answered().orElseThrow();
        spent.filter(money -> !money.isZero())
                .flatMap(money -> timetable
                        .standards()
                        .feeFor(new Standards.Test(file.facts(), today, money, outcome.isUpheld())))
                .ifPresent(fee ->
                        imports.add(RowForm.of(fee.layout(), fee.row()).asFile(), file.activity(), clerk.login()));
        Parties parties = store.load();
        var letter = new AnswerLetter(
                file,
                parties.seller(parties.contract(file.facts().contract())),
                store.findCustomer(file.customer()).orElseThrow(),
                corrections.disputed(file, clerk),
                reasons.body(),
                spent,
                timetable);
        Text done = log.record(
                file,
                new Threads.Draft(CaseEntry.Kind.ANSWERED, today, reasons.attaching(letter.inEachLanguage())),
                clerk);
        corrections.linkIfIssued(file, clerk);
        return done;
    }

    /** Two letters can claim the same lapse, which earns one credit. */
    private void requireFirstUpheld(Complaint claim, SignedIn clerk) {
        book.repeatedBy(claim, clerk).filter(Complaint::isUpheld).findFirst().ifPresent(other -> {
            throw new Refusal("cases.upheld-already", other.number());
        });
    }

    private static Money costIn(String typed) {
        if (typed.isBlank()) {
            throw new Refusal("cases.cost-missing");
        }
        return Format.MONEY.parser().apply(Cells.tidy(typed));
    }
}
