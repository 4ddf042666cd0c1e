package pl.taryfa.web.invoices;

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
import org.hibernate.annotations.Immutable;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.web.contracts.VatTreatment;

/** An invoice once issued. It holds its own copy of all that it shows, and the database refuses any change to it. */
@Entity
@Immutable
@Table(name = "invoice")
@SuppressWarnings("UnusedVariable") // Some columns are there for queries, constraints and the record.
class IssuedInvoice {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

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

    IssuedInvoice(InvoiceNumber place, Invoice invoice, long revision, Instant issuedAt, String issuedBy) {
        InvoiceContent content = invoice.content();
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
        this.positions = content.positions().stream().map(StoredPosition::new).toList();
        this.lines = content.lines().stream().map(StoredLine::new).toList();
        this.positionCount = positions.size();
        this.lineCount = lines.size();
    }

    InvoiceSummary summary() {
        return new InvoiceSummary(
                id,
                number,
                issueDate,
                dueDate,
                GasMonth.containing(month),
                contract,
                parties.buyer().name(),
                totals(),
                revision);
    }

    Invoice toInvoice() {
        var content = new InvoiceContent(
                parties.seller(),
                parties.buyer(),
                contract,
                contractSigned,
                GasMonth.containing(month),
                new Vat(vatTreatment, vatPercent),
                positions.stream().map(StoredPosition::toPosition).toList(),
                totals(),
                lines.stream().map(StoredLine::toCharge).toList());
        return new Invoice(number, issueDate, dueDate, false, content);
    }

    private Totals totals() {
        return new Totals(new Money(net), new Money(vat), new Money(gross));
    }
}
