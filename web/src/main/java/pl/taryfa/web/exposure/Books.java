package pl.taryfa.web.exposure;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Quote;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.VatTreatment;
import pl.taryfa.web.dossiers.Security;
import pl.taryfa.web.payments.Balance;

/**
 * All that exposure is worked out from.
 *
 * @param invoiced for the last month and this one, the contracts that have a document
 */
public record Books(
        GasDay today,
        Parties parties,
        List<Balance> balances,
        List<Security> securities,
        Map<GasMonth, Set<String>> invoiced,
        BigDecimal vatPercent) {
    /** That of a contract, were it to hold some deals. */
    public Exposure of(Contract contract, List<Deal> held) {
        var days = new GasPeriod(today.month().plusMonths(-1).period().from(), GasPeriod.ALWAYS.to());
        Money unbilled = Money.ZERO;
        Money ahead = Money.ZERO;
        for (Quote.Month month : Quote.of(held, days).months()) {
            Set<String> billed = invoiced.get(month.month());
            if (billed == null && month.net().isAbove(ahead)) {
                ahead = month.net();
            } else if (billed != null && !billed.contains(contract.code())) {
                unbilled = unbilled.plus(month.net());
            }
        }
        var toCome = new GasPeriod(today, days.to());
        boolean partial = held.stream()
                .map(deal -> Quote.of(List.of(deal), toCome))
                .anyMatch(quote -> quote.lines().isEmpty() && !quote.isComplete());
        return new Exposure(
                unpaidOn(contract), gross(unbilled, contract), gross(ahead, contract), securityOf(contract), partial);
    }

    private Money unpaidOn(Contract contract) {
        return Money.sum(
                balances.stream()
                        .filter(balance -> balance.contract().equals(contract.code()))
                        .toList(),
                Balance::left);
    }

    private Money securityOf(Contract contract) {
        return Money.sum(
                securities.stream()
                        .filter(security ->
                                security.contract().equals(contract.code()) && security.isValidOn(today.date()))
                        .toList(),
                Security::amount);
    }

    private Money gross(Money net, Contract contract) {
        return contract.vatFor(parties.buyer(contract)) == VatTreatment.STANDARD
                ? net.plus(net.percent(vatPercent))
                : net;
    }
}
