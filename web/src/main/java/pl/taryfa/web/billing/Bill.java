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
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.DocumentKind;
import pl.taryfa.web.invoices.Ledger;
import pl.taryfa.web.invoices.Repricing;
import pl.taryfa.web.invoices.Repricings;
import pl.taryfa.web.invoices.StoredLine;
import pl.taryfa.web.invoices.Totals;
import pl.taryfa.web.vat.VatRates;

/** What a run found for one contract. It never changes: a later run, or a decision on one of its doubts, makes a new one. */
@Entity
@Immutable
class Bill {

    enum Outcome {
        /** It has documents to issue. */
        DRAFT,
        /** It cannot be billed until something is mended. */
        PARKED,
        /** Its documents say all that can be billed. */
        INVOICED,
        /** It has no document and needs none. */
        NO_INVOICE
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long runId;
    private String contract;
    private String customerName;

    @Enumerated(EnumType.STRING)
    private Outcome outcome = Outcome.PARKED;

    /** Why it is parked, or why its drafts are held for review. */
    @JdbcTypeCode(SqlTypes.JSON)
    private List<Text> reasons;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Text> warnings = List.of();

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Text> holds = List.of();

    @JdbcTypeCode(SqlTypes.JSON)
    private List<BillDoubt> doubts = List.of();

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Repricing> repricings = List.of();

    private @Nullable BigDecimal upgradeDifference;

    /** The bill whose place it took in its run, and the clerks whose decisions in that run have led to it. */
    @SuppressWarnings("UnusedVariable") // Read by queries.
    private @Nullable Long replaces;

    private List<String> decidedBy = List.of();
    private List<String> frozen = List.of();
    private long billedUpTo;
    private boolean moreToFollow;
    private @Nullable LocalDate due;

    private BigDecimal basicNet = BigDecimal.ZERO;
    private BigDecimal secondStageNet = BigDecimal.ZERO;

    private List<String> draftKinds = List.of();
    private BigDecimal draftNet = BigDecimal.ZERO;
    private BigDecimal draftGross = BigDecimal.ZERO;
    private BigDecimal draftPurchases = BigDecimal.ZERO;

    @ElementCollection
    @CollectionTable(name = "bill_line", joinColumns = @JoinColumn(name = "bill_id"))
    @OrderColumn(name = "ordinal")
    private List<StoredLine> lines = List.of();

    protected Bill() {}

    /** A parked one. */
    Bill(long runId, String contract, String customerName, List<Text> reasons) {
        this.runId = runId;
        this.contract = contract;
        this.customerName = customerName;
        this.reasons = reasons;
    }

    Bill(long runId, String contract, String customerName, Verdict verdict) {
        this(runId, contract, customerName, verdict.reasonsToReview());
        List<Charge> charges = verdict.priced().charges();
        Settlement settlement = verdict.settlement();
        this.outcome = verdict.outcome();
        this.warnings = verdict.warnings();
        this.holds = verdict.priced().holds();
        this.doubts = verdict.priced().doubts().stream()
                .map(doubt -> BillDoubt.of(doubt, contract, verdict.drafts()))
                .toList();
        this.repricings = settlement.repricings().all();
        this.upgradeDifference = verdict.upgradeDifference().map(Money::zloty).orElse(null);
        this.frozen = List.copyOf(settlement.frozen());
        this.billedUpTo = settlement.ledger().lastId();
        this.moreToFollow = verdict.hasMoreToFollow();
        this.due = settlement.firstDeadline().orElse(null);
        this.basicNet = Money.sum(Stage.BASIC.among(charges), Charge::net).zloty();
        this.secondStageNet =
                Money.sum(Stage.SECOND.among(charges), Charge::net).zloty();
        this.draftKinds =
                verdict.drafts().stream().map(draft -> draft.kind().name()).toList();
        this.draftNet = verdict.drafted(true, Totals::net).zloty();
        this.draftGross = verdict.drafted(true, Totals::gross).zloty();
        this.draftPurchases = verdict.drafted(false, Totals::net).zloty();
        this.lines = charges.stream().map(StoredLine::new).toList();
    }

    /** Before it is stored. */
    Bill inPlaceOf(Bill earlier, String clerk) {
        replaces = earlier.id();
        decidedBy = Stream.concat(earlier.decidedBy().stream(), Stream.of(clerk))
                .distinct()
                .toList();
        return this;
    }

    List<String> decidedBy() {
        return decidedBy;
    }

    public Repricings repricings() {
        return new Repricings(repricings);
    }

    long runId() {
        return runId;
    }

    Outcome outcome() {
        return outcome;
    }

    /** The id of the last document that the contract had for the month when it was priced; 0 if none. */
    long billedUpTo() {
        return billedUpTo;
    }

    boolean hasMoreToFollow() {
        return moreToFollow;
    }

    Optional<LocalDate> due() {
        return Optional.ofNullable(due);
    }

    List<Charge> charges() {
        return lines.stream().map(StoredLine::toCharge).toList();
    }

    /** The documents that issuing it would make, given the parties and the ledger that its run saw. */
    List<Document> drafts(Parties parties, VatRates vatRates, GasMonth month, Ledger ledger) {
        return new Settlement(
                        parties.contract(contract),
                        parties,
                        vatRates,
                        month,
                        ledger,
                        charges(),
                        !holds.isEmpty(),
                        Set.copyOf(frozen),
                        repricings())
                .drafts();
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

    public List<BillDoubt> doubts() {
        return doubts;
    }

    /** True while a draft has a line that a clerk must confirm or exclude. */
    public boolean awaitsDecision() {
        return doubts.stream().anyMatch(BillDoubt::holdsDraft);
    }

    /** Its reasons, after those of the doubts that hold its drafts. */
    public List<Text> allReasons() {
        return Stream.concat(doubts.stream().filter(BillDoubt::holdsDraft).map(BillDoubt::reason), reasons.stream())
                .toList();
    }

    /** Its warnings, but for those that its doubts give. */
    public List<Text> otherWarnings() {
        return warnings.stream()
                .filter(warning -> doubts.stream().map(BillDoubt::reason).noneMatch(warning::equals))
                .toList();
    }

    public Optional<Money> upgradeDifference() {
        return Optional.ofNullable(upgradeDifference).map(Money::new);
    }

    public List<Text> holds() {
        return holds;
    }

    public Money basicNet() {
        return new Money(basicNet);
    }

    public Money secondStageNet() {
        return new Money(secondStageNet);
    }

    public List<DocumentKind> draftKinds() {
        return draftKinds.stream().map(DocumentKind::valueOf).toList();
    }

    public Money draftNet() {
        return new Money(draftNet);
    }

    public Money draftGross() {
        return new Money(draftGross);
    }

    public Money draftPurchases() {
        return new Money(draftPurchases);
    }
}
