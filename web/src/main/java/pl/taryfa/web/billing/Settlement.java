package pl.taryfa.web.billing;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.function.Function.identity;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.lapses.LapseCredit;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.DocumentKind;
import pl.taryfa.web.invoices.Invoice;
import pl.taryfa.web.invoices.InvoiceContent;
import pl.taryfa.web.invoices.Ledger;
import pl.taryfa.web.invoices.LineChange;
import pl.taryfa.web.invoices.Reason;
import pl.taryfa.web.invoices.Repricings;
import pl.taryfa.web.vat.VatRates;

/**
 * The documents that take a contract's month from what is billed to what is due. With nothing new there are none.
 *
 * @param priced what the facts give now
 * @param held whether the second stage waits for data, and so stays as it was billed
 * @param frozen the codes of charges that stay as they were billed too
 */
record Settlement(
        Contract contract,
        Parties parties,
        VatRates vatRates,
        GasMonth month,
        Ledger ledger,
        List<Charge> priced,
        boolean held,
        Set<String> frozen,
        Repricings repricings) {

    List<Document> drafts() {
        List<Charge> due = due();
        if (isBasicInvoice()) {
            return List.of(Document.first(DocumentKind.INVOICE, content(Stage.BASIC.among(due))));
        }
        List<Charge> sales =
                due.stream().filter(line -> line.stage() != Stage.PURCHASE).toList();
        return Stream.concat(
                        next(DocumentKind.INVOICE, ledger.sales(), sales).stream(),
                        next(DocumentKind.STATEMENT, ledger.purchases(), Stage.PURCHASE.among(due)).stream())
                .toList();
    }

    /** Where there are stages, a month starts with its basic invoice, and the second stage is left to the next run. */
    boolean isBasicInvoice() {
        return Activities.of(contract.activity()).invoicing().hasStages()
                && ledger.sales().isEmpty()
                && !Stage.BASIC.among(priced).isEmpty();
    }

    /** The earliest deadline of a line that is not billed yet. */
    Optional<LocalDate> firstDeadline() {
        return LineChange.between(ledger.lines(), priced).stream()
                .filter(change -> change.before().isEmpty()
                        && !frozen.contains(change.subject().type().code()))
                .flatMap(change -> change.after().flatMap(Charge::due).stream())
                .min(naturalOrder());
    }

    /** A line whose amount has not changed stays word for word as it was billed. */
    private List<Charge> due() {
        Map<List<String>, Charge> billed =
                ledger.lines().stream().collect(toMap(line -> line.subject().key(), identity()));
        Stream<Charge> recalculated = priced.stream()
                .filter(not(this::staysAsBilled))
                .map(line -> Optional.ofNullable(billed.get(line.subject().key()))
                        .filter(before -> before.net().equals(line.net()))
                        .orElse(line));
        return Stream.concat(recalculated, ledger.lines().stream().filter(this::staysAsBilled))
                .sorted(comparing(line -> line.subject().place().code()))
                .toList();
    }

    /** A credit for poor service depends on no metering, and so waits for none. */
    private boolean staysAsBilled(Charge line) {
        boolean needsData =
                line.stage() != Stage.BASIC && !line.subject().type().equals(LapseCredit.TYPE);
        return (held && needsData) || frozen.contains(line.subject().type().code());
    }

    private List<Document> next(DocumentKind first, Optional<Invoice> standing, List<Charge> lines) {
        if (lines.isEmpty()) {
            return unlessWithdrawn(standing)
                    .map(last -> last.correctedTo(last.content().withLines(lines), repricings))
                    .toList();
        }
        InvoiceContent now =
                first.isTaxDocument() ? content(lines) : content(lines).untaxed();
        if (standing.isEmpty()) {
            return List.of(Document.first(first, now));
        }
        Invoice last = standing.get();
        List<Reason> mistakes = Reason.toStartOver(last.content(), now);
        if (!mistakes.isEmpty()) {
            return Stream.concat(
                            unlessWithdrawn(standing).map(wrong -> wrong.withdrawn(mistakes)),
                            Stream.of(Document.first(first, now)))
                    .toList();
        }
        return LineChange.between(last.content().lines(), lines).isEmpty()
                ? List.of()
                : List.of(last.correctedTo(now, repricings));
    }

    private static Stream<Invoice> unlessWithdrawn(Optional<Invoice> standing) {
        return standing.filter(last -> !last.document().isToZero()).stream();
    }

    private InvoiceContent content(List<Charge> lines) {
        return InvoiceContent.of(contract, parties, month, lines, vatRates);
    }
}
