package pl.taryfa.web.invoices;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.calculation.Amount;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.charge.Position;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.money.Money;

/** A charge line as a table row, the same under a draft and under an invoice. */
@Embeddable
public class StoredLine {

    private String charge;

    @Enumerated(EnumType.STRING)
    private Stage stage;

    private String place;
    private String placeName;
    private String tariffGroup;
    private String reference;
    private LocalDate firstDay;
    private LocalDate lastDay;
    private String tariff;
    private String clause;
    private String positionCode;
    private int positionRank;
    private String pkwiu;
    private BigDecimal quantity;

    @Enumerated(EnumType.STRING)
    private Unit unit;

    private BigDecimal net;

    private @Nullable LocalDate due;

    @JdbcTypeCode(SqlTypes.JSON)
    private Explanation explanation;

    protected StoredLine() {}

    public StoredLine(Charge line) {
        Subject subject = line.subject();
        this.charge = subject.type().code();
        this.stage = subject.type().stage();
        this.place = subject.place().code();
        this.placeName = subject.place().name();
        this.tariffGroup = subject.place().tariffGroup();
        this.reference = subject.reference();
        this.firstDay = subject.period().from().date();
        this.lastDay = subject.period().to().date();
        this.tariff = line.citation().tariff();
        this.clause = line.citation().clause();
        this.positionCode = line.position().code();
        this.positionRank = line.position().rank();
        this.pkwiu = line.position().pkwiu();
        this.quantity = line.quantity().amount();
        this.unit = line.quantity().unit();
        this.net = line.net().zloty();
        this.due = line.due().orElse(null);
        this.explanation = line.explanation();
    }

    public Charge toCharge() {
        return new Charge(
                new Subject(
                        new ChargeType(charge, stage),
                        new Place(place, placeName, tariffGroup),
                        reference,
                        GasPeriod.of(firstDay, lastDay)),
                new Citation(tariff, clause),
                new Amount(new Money(net), explanation),
                new Position(positionCode, positionRank, pkwiu),
                unit.of(quantity),
                Optional.ofNullable(due));
    }
}
