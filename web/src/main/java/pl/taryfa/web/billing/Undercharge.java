package pl.taryfa.web.billing;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.UnderchargeLimit;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.invoices.Ledger;

/** An undercharge that the tariff no longer lets the operator recover, since a later month has ended. */
record Undercharge(UnderchargeLimit limit, Money amount) {

    /** What the limited charges have grown by, all together. An overcharge is always returned. */
    static Optional<Undercharge> barred(ContractCharges priced, Ledger ledger, GasMonth month, Instant now) {
        if (ledger.isEmpty() || !month.plusMonths(1).hasEndedBy(now)) {
            return Optional.empty();
        }
        return priced.limit()
                .map(limit ->
                        new Undercharge(limit, covered(priced.charges(), limit).minus(covered(ledger.lines(), limit))))
                .filter(undercharge -> undercharge.amount.isAbove(Money.ZERO));
    }

    Text notice() {
        return Text.of(
                "bill.undercharge-barred",
                amount,
                limit.citation().tariff(),
                limit.citation().clause());
    }

    private static Money covered(List<Charge> lines, UnderchargeLimit limit) {
        return Money.sum(lines.stream().filter(limit::covers).toList(), Charge::net);
    }
}
