package pl.taryfa.web.cases;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.database.Locks;
import pl.taryfa.web.invoices.Disputes;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.InvoiceSummary;

/** Links an upheld complaint with the correction that it leads to. */
@Service
@Transactional
class Corrections implements Disputes {
    private final CaseBook book;
    private final CaseLog log;
    private final Threads threads;
    private final InvoiceArchive archive;
    private final Locks locks;

    Corrections(CaseBook book, CaseLog log, Threads threads, InvoiceArchive archive, Locks locks) {
        this.book = book;
        this.log = log;
        this.threads = threads;
        this.archive = archive;
        this.locks = locks;
    }

    @Override
    public List<Dispute> about(long invoiceId, SignedIn user) {
        InvoiceSummary document = archive.summary(invoiceId, user);
        Predicate<CaseFile> disputes = file -> file.invoiceId().equals(Optional.of(invoiceId));
        return book.about(document.contract(), document.month()).stream()
                .filter(file -> file.isVisibleTo(user) && file.state() != CaseState.CANCELLED)
                .filter(disputes.or(file -> threads.of(file, user).stream()
                        .anyMatch(entry -> Objects.equals(entry.invoiceId(), invoiceId))))
                .map(file -> new Dispute(file.number(), file.standing(), !disputes.test(file)))
                .toList();
    }

    @Override
    public void issued(InvoiceSummary summary, Document document, String actor) {
        takeTurn(summary.contract());
        book.about(summary.contract(), summary.month()).stream()
                .filter(file -> file.state() == CaseState.CORRECTION_DUE && settles(document, file))
                .forEach(file -> link(file, summary, actor));
    }

    Optional<Disputed> disputed(CaseFile file, SignedIn user) {
        return file.invoiceId()
                .map(id -> Disputed.of(
                        id,
                        archive.open(id, user),
                        Optional.ofNullable(file.cover().line())));
    }

    /** The later documents of its month that were issued since it came in. */
    List<InvoiceSummary> candidates(CaseFile file, SignedIn clerk) {
        return file.invoiceId().map(id -> archive.summary(id, clerk)).stream()
                .flatMap(disputed -> archive.related(disputed.contract(), disputed.month(), clerk).stream()
                        .filter(later -> later.id() > disputed.id()
                                && !later.issueDate().isBefore(file.facts().received())))
                .toList();
    }

    /** For a correction that was issued before the answer. */
    void linkIfIssued(CaseFile file, SignedIn clerk) {
        if (file.state() == CaseState.CORRECTION_DUE) {
            candidates(file, clerk).stream()
                    .filter(later -> settles(archive.open(later.id(), clerk).document(), file))
                    .findFirst()
                    .ifPresent(later -> link(file, later, clerk.login()));
        }
    }

    /** For one that puts it right by another line than the disputed one. */
    Text link(String number, String invoiceId, SignedIn clerk) {
        CaseFile file = awaiting(number, clerk);
        return link(
                file,
                candidates(file, clerk).stream()
                        .filter(later -> Long.toString(later.id()).equals(invoiceId))
                        .findFirst()
                        .orElseThrow(() -> new Refusal("cases.step-overtaken")),
                clerk.login());
    }

    Text waive(String number, Writing why, SignedIn clerk) {
        return log.record(
                awaiting(number, clerk),
                new Threads.Draft(CaseEntry.Kind.NO_CORRECTION, "", why.required("cases.reasons-missing")),
                clerk);
    }

    /** It changes the disputed line or, with none named, any that was billed: a second stage only adds lines. */
    private static boolean settles(Document document, CaseFile file) {
        UUID line = file.cover().line();
        return document.changes().stream()
                .anyMatch(change -> line == null
                        ? change.before().isPresent()
                        : change.subject().idIn(document.content().contract()).equals(line));
    }

    private CaseFile awaiting(String number, SignedIn clerk) {
        takeTurn(book.open(number, clerk).facts().contract());
        CaseFile file = book.open(number, clerk);
        if (file.state() != CaseState.CORRECTION_DUE) {
            throw new Refusal("cases.step-overtaken");
        }
        return file;
    }

    private Text link(CaseFile file, InvoiceSummary correction, String actor) {
        return log.record(
                file,
                new Threads.Draft(
                        CaseEntry.Kind.CORRECTED, correction.number(), Writing.NONE, Optional.of(correction.id())),
                actor,
                true);
    }

    private void takeTurn(String contract) {
        locks.exclusive("corrections of " + contract);
    }
}
