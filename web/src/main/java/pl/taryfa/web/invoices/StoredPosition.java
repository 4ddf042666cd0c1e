package pl.taryfa.web.invoices;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.math.BigDecimal;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.money.Money;

@Embeddable
class StoredPosition {

    private String code;
    private String name;
    private String pkwiu;
    private BigDecimal quantity;

    @Enumerated(EnumType.STRING)
    private Unit unit;

    private BigDecimal unitPrice;
    private BigDecimal net;

    protected StoredPosition() {}

    StoredPosition(InvoicePosition position) {
        this.code = position.code();
        this.name = position.name();
        this.pkwiu = position.pkwiu();
        this.quantity = position.quantity().amount();
        this.unit = position.quantity().unit();
        this.unitPrice = position.unitPrice();
        this.net = position.net().zloty();
    }

    InvoicePosition toPosition() {
        return new InvoicePosition(code, name, pkwiu, unit.of(quantity), unitPrice, new Money(net));
    }
}
