package pl.taryfa.web.billing;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.UnderchargeLimit;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.invoices.Ledger;

/** A change to a billed month that the tariff no longer lets the operator make. */
record BarredChange(UnderchargeLimit limit, Money amount) {

    /** What the limited charges have changed by, where it is too late for that. */
    static List<BarredChange> of(ContractCharges priced, Ledger ledger, GasMonth month, Instant now) {
        return priced.limit().filter(limit -> !ledger.isEmpty()).stream()
                .flatMap(limit -> limit.parts().stream())
                .filter(limit ->
                        !limit.onQuantitiesOnly() || changesBilledQuantity(priced.charges(), ledger.lines(), limit))
                .map(limit ->
                        new BarredChange(limit, covered(priced.charges(), limit).minus(covered(ledger.lines(), limit))))
                .filter(change -> change.isTooLate(month, now))
                .toList();
    }

    Text notice() {
        Citation citation = limit.citation();
        return amount.isNegative()
                ? Text.of(
                        "bill.overcharge-barred",
                        amount.absolute(),
                        citation.tariff(),
                        citation.clause(),
                        limit.refundedUntil().orElseThrow())
                : Text.of("bill.undercharge-barred", amount, citation.tariff(), citation.clause());
    }

    /** More can be charged until the next month has ended, and a refund is due until it is time-barred. */
    private boolean isTooLate(GasMonth month, Instant now) {
        if (amount.isNegative()) {
            return limit.refundedUntil()
                    .filter(new ClockTime(now).date()::isAfter)
                    .isPresent();
        }
        return !amount.isZero() && month.plusMonths(1).hasEndedBy(now);
    }

    /** A new rate is no wrong reading, and nor is a charge that was never billed. */
    private static boolean changesBilledQuantity(List<Charge> priced, List<Charge> billed, UnderchargeLimit limit) {
        return billed.stream().anyMatch(limit::covers)
                && quantity(priced, limit).compareTo(quantity(billed, limit)) != 0;
    }

    private static BigDecimal quantity(List<Charge> lines, UnderchargeLimit limit) {
        return lines.stream()
                .filter(limit::covers)
                .map(line -> line.quantity().amount())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static Money covered(List<Charge> lines, UnderchargeLimit limit) {
        return Money.sum(lines.stream().filter(limit::covers).toList(), Charge::net);
    }
}
