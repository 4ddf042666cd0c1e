package pl.taryfa.web.check;

import static java.util.function.Predicate.not;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Spellings;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.invoices.Totals;

/**
 * An invoice or a correction, as far as a check needs it.
 *
 * @param month empty unless it states the period of its service
 * @param likelyMonth the month that it is for, going by its other dates if need be
 * @param lastDay the end of that period, or the date of the sale
 * @param vatRates those of its rows, as written
 * @param toPay stated only if it adds or deducts anything besides its positions
 * @param totals for a correction, the differences
 */
public record Received(
        String number,
        boolean correction,
        String sellerNip,
        String buyerTaxId,
        List<String> contracts,
        List<String> accounts,
        Optional<GasMonth> month,
        GasMonth likelyMonth,
        Optional<LocalDate> lastDay,
        List<String> vatRates,
        Optional<Money> toPay,
        List<Position> positions,
        Totals totals) {
    /**
     * One row or, in a correction, a row as it was together with the same as it is.
     *
     * @param before empty unless the document states it
     * @param change what the document bills for it
     */
    record Position(String name, Optional<BigDecimal> quantity, Optional<Money> before, Money change) {}

    /** Throws a {@link Refusal} if it states another month. */
    void requireFor(GasMonth wanted) {
        if (month.filter(not(wanted::equals)).isPresent()) {
            throw new Refusal("check.other-month", number, likelyMonth, wanted);
        }
    }

    boolean isBetween(Operator seller, Customer buyer) {
        return same(sellerNip, seller.nip())
                && (same(buyerTaxId, buyer.taxId()) || same(buyerTaxId, buyer.fullTaxId()));
    }

    boolean names(Contract contract) {
        return contracts.stream().anyMatch(code -> same(code, contract.code()));
    }

    static boolean same(String one, String other) {
        return Spellings.folded(one).equals(Spellings.folded(other));
    }
}
