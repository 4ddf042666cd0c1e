package pl.taryfa.web.billing;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.math.BigDecimal;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.invoices.InvoiceContent;
import pl.taryfa.web.invoices.StoredLine;

/** What a run found for one contract. It never changes: a later run makes a new one. */
@Entity
@Immutable
class Bill {

    enum Outcome implements Coded {
        /** Its basic invoice can be issued. */
        DRAFT,
        /** It cannot be billed until something is mended. */
        PARKED,
        /** Its basic invoice was issued before, and the run agrees with it. */
        INVOICED,
        /** Its basic invoice was issued before, and the facts now give other amounts. */
        DIFFERS,
        /** Never stored: a draft whose contract has since been invoiced from later facts. */
        OVERTAKEN,
        /** No charge belongs on a basic invoice. */
        NO_INVOICE
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long runId;
    private String contract;
    private String customerName;

    @Enumerated(EnumType.STRING)
    private Outcome outcome;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Text> reasons;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Text> warnings;

    private BigDecimal basicNet;
    private BigDecimal basicGross;
    private BigDecimal secondStageNet;

    @ElementCollection
    @CollectionTable(name = "bill_line", joinColumns = @JoinColumn(name = "bill_id"))
    @OrderColumn(name = "ordinal")
    private List<StoredLine> lines;

    protected Bill() {}

    Bill(long runId, String contract, String customerName, Verdict verdict) {
        List<Charge> charges = verdict.priced().charges();
        this.runId = runId;
        this.contract = contract;
        this.customerName = customerName;
        this.outcome = verdict.outcome();
        this.reasons = verdict.reasons();
        this.warnings = verdict.priced().warnings();
        this.basicNet = Money.sum(Stage.BASIC.among(charges), Charge::net).zloty();
        this.basicGross = verdict.basicGross().zloty();
        this.secondStageNet =
                Money.sum(Stage.SECOND.among(charges), Charge::net).zloty();
        this.lines = charges.stream().map(StoredLine::new).toList();
    }

    long runId() {
        return runId;
    }

    Outcome outcome() {
        return outcome;
    }

    List<Charge> charges() {
        return lines.stream().map(StoredLine::toCharge).toList();
    }

    /** The invoice that issuing this draft would make, given the parties that its run saw. */
    InvoiceContent draft(Parties parties, GasMonth month) {
        return InvoiceContent.basic(parties.contract(contract), parties, month, charges())
                .orElseThrow();
    }

    public long id() {
        return id;
    }

    public String contract() {
        return contract;
    }

    public String customerName() {
        return customerName;
    }

    public List<Text> reasons() {
        return reasons;
    }

    public List<Text> warnings() {
        return warnings;
    }

    public Money basicNet() {
        return new Money(basicNet);
    }

    public Money basicGross() {
        return new Money(basicGross);
    }

    public Money secondStageNet() {
        return new Money(secondStageNet);
    }
}
