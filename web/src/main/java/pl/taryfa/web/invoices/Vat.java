package pl.taryfa.web.invoices;

import java.math.BigDecimal;
import java.time.LocalDate;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.contracts.VatTreatment;
import pl.taryfa.web.vat.VatRates;

/**
 * How an invoice is taxed.
 *
 * @param percent zero unless the treatment is the standard one
 */
public record Vat(VatTreatment treatment, BigDecimal percent) {

    /** On a statement, whose sale is the customer's. */
    static final Vat NOT_OURS = new Vat(VatTreatment.STANDARD, BigDecimal.ZERO);

    /** The tax on a service that was completed on a day. */
    static Vat on(LocalDate day, VatTreatment treatment, VatRates rates) {
        if (treatment != VatTreatment.STANDARD) {
            return new Vat(treatment, BigDecimal.ZERO);
        }
        return new Vat(treatment, rates.on(new GasDay(day)).orElseThrow(() -> new Refusal("invoice.no-vat-rate", day)));
    }

    /** As an invoice prints it: {@code 23%}, {@code np I} or {@code np II}. */
    public String label() {
        return isCharged() ? percent.toPlainString() + "%" : treatment.code();
    }

    public boolean isCharged() {
        return treatment == VatTreatment.STANDARD;
    }

    public boolean isReverseCharged() {
        return treatment == VatTreatment.EU_REVERSE_CHARGE;
    }
}
