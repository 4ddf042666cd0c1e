package pl.taryfa.web.invoices;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.web.contracts.VatTreatment;

/**
 * A document once issued. It holds its own copy of the whole month as it leaves it, and the database refuses any change
 * to it. The month as it found it is the previous document's.
 */
@Entity
@Immutable
@Table(name = "invoice")
@SuppressWarnings("UnusedVariable") // Some columns are there for queries, constraints and the record.
class IssuedInvoice {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Enumerated(EnumType.STRING)
    private DocumentKind kind;

    private @Nullable Long previousId;
    private @Nullable String correctedNumber;
    private @Nullable LocalDate correctedDate;
    private List<String> reasons;

    private String number;
    private String series;
    private int year;
    private int sequence;
    private LocalDate issueDate;
    private LocalDate dueDate;
    private Instant issuedAt;
    private String issuedBy;
    private long revision;
    private LocalDate month;
    private String contract;
    private LocalDate contractSigned;

    @Embedded
    private StoredParties parties;

    @Enumerated(EnumType.STRING)
    private VatTreatment vatTreatment;

    private BigDecimal vatPercent;
    private BigDecimal net;
    private BigDecimal vat;
    private BigDecimal gross;
    private BigDecimal netChange;
    private BigDecimal vatChange;
    private BigDecimal grossChange;
    private int positionCount;
    private int lineCount;

    @ElementCollection
    @CollectionTable(name = "invoice_position", joinColumns = @JoinColumn(name = "invoice_id"))
    @OrderColumn(name = "ordinal")
    private List<StoredPosition> positions;

    @ElementCollection
    @CollectionTable(name = "invoice_line", joinColumns = @JoinColumn(name = "invoice_id"))
    @OrderColumn(name = "ordinal")
    private List<StoredLine> lines;

    protected IssuedInvoice() {}

    IssuedInvoice(
            InvoiceNumber place,
            Invoice invoice,
            Optional<Long> previous,
            long revision,
            Instant issuedAt,
            String issuedBy) {
        Document document = invoice.document();
        InvoiceContent content = document.content();
        Optional<Correction> correction = document.correction();
        this.kind = document.kind();
        this.previousId = previous.orElse(null);
        this.correctedNumber = correction.map(Correction::number).orElse(null);
        this.correctedDate = correction.map(Correction::date).orElse(null);
        this.reasons = correction.stream()
                .flatMap(what -> what.reasons().stream())
                .map(Reason::name)
                .toList();
        this.number = invoice.number();
        this.series = place.series();
        this.year = place.year();
        this.sequence = place.sequence();
        this.issueDate = invoice.issueDate();
        this.dueDate = invoice.dueDate();
        this.issuedAt = issuedAt;
        this.issuedBy = issuedBy;
        this.revision = revision;
        this.month = content.month().firstDate();
        this.contract = content.contract();
        this.contractSigned = content.contractSigned();
        this.parties = new StoredParties(content.seller(), content.buyer());
        this.vatTreatment = content.vat().treatment();
        this.vatPercent = content.vat().percent();
        this.net = content.totals().net().zloty();
        this.vat = content.totals().vat().zloty();
        this.gross = content.totals().gross().zloty();
        this.netChange = document.billed().net().zloty();
        this.vatChange = document.billed().vat().zloty();
        this.grossChange = document.billed().gross().zloty();
        this.positions = content.positions().stream().map(StoredPosition::new).toList();
        this.lines = content.lines().stream().map(StoredLine::new).toList();
        this.positionCount = positions.size();
        this.lineCount = lines.size();
    }

    InvoiceSummary summary() {
        var billed = new Totals(new Money(netChange), new Money(vatChange), new Money(grossChange));
        return new InvoiceSummary(
                id,
                kind,
                number,
                issueDate,
                Optional.of(dueDate)
                        .filter(date -> kind.isTaxDocument() && billed.gross().isAbove(Money.ZERO)),
                GasMonth.containing(month),
                contract,
                parties.buyer().name(),
                billed);
    }

    long revision() {
        return revision;
    }

    /** The id of the document that it annuls, if that is what it does. */
    Optional<Long> annuls() {
        return Optional.ofNullable(previousId).filter(previous -> reasons.contains(Reason.ANNULLED.name()));
    }

    boolean isFor(String customer) {
        return parties.buyer().code().equals(customer);
    }

    /** A correction needs the previous document, which is looked up by its id. */
    Invoice toInvoice(Function<Long, IssuedInvoice> documents) {
        Optional<Correction> correction = Optional.ofNullable(correctedNumber)
                .map(corrected -> new Correction(
                        corrected,
                        requireNonNull(correctedDate),
                        documents.apply(requireNonNull(previousId)).content(),
                        reasons.stream().map(Reason::valueOf).toList()));
        return new Invoice(number, issueDate, dueDate, false, new Document(kind, content(), correction));
    }

    private InvoiceContent content() {
        return new InvoiceContent(
                parties.seller(),
                parties.buyer(),
                contract,
                contractSigned,
                GasMonth.containing(month),
                new Vat(vatTreatment, vatPercent),
                positions.stream().map(StoredPosition::toPosition).toList(),
                new Totals(new Money(net), new Money(vat), new Money(gross)),
                lines.stream().map(StoredLine::toCharge).toList());
    }
}
