package pl.taryfa.web.invoices;

import java.util.Optional;
import pl.taryfa.common.money.Money;

/** A position of which some line has changed. Either side may lack it. */
public record PositionChange(Optional<InvoicePosition> before, Optional<InvoicePosition> after) {

    /** The position as it is named. */
    public InvoicePosition either() {
        return after.or(() -> before).orElseThrow();
    }

    /** A position that a correction takes away is shown as none of it, at the same price. */
    public InvoicePosition asItIs() {
        InvoicePosition named = either();
        return after.orElseGet(() -> new InvoicePosition(
                named.code(),
                named.name(),
                named.pkwiu(),
                named.quantity().unit().of(0),
                named.unitPrice(),
                Money.ZERO));
    }

    public Money netBefore() {
        return before.map(InvoicePosition::net).orElse(Money.ZERO);
    }

    public Money netAfter() {
        return after.map(InvoicePosition::net).orElse(Money.ZERO);
    }

    public Money difference() {
        return netAfter().minus(netBefore());
    }
}
