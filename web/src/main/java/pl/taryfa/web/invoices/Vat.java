package pl.taryfa.web.invoices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.contracts.VatTreatment;

/**
 * How an invoice is taxed.
 *
 * @param percent zero unless the treatment is the standard one
 */
public record Vat(VatTreatment treatment, BigDecimal percent) {

    private static final Column<LocalDate> FROM = Column.required("from", Cells::date);
    private static final Column<BigDecimal> PERCENT = Column.required("percent", Cells::decimal);
    private static final NavigableMap<LocalDate, BigDecimal> STANDARD_RATES = standardRates();

    /** On a statement, whose sale is the customer's. */
    static final Vat NOT_OURS = new Vat(VatTreatment.STANDARD, BigDecimal.ZERO);

    /** The tax on a service that was completed on a day. */
    static Vat on(LocalDate day, VatTreatment treatment) {
        if (treatment != VatTreatment.STANDARD) {
            return new Vat(treatment, BigDecimal.ZERO);
        }
        Map.Entry<LocalDate, BigDecimal> rate = STANDARD_RATES.floorEntry(day);
        if (rate == null) {
            throw new Refusal("invoice.no-vat-rate", day);
        }
        return new Vat(treatment, rate.getValue());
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

    private static NavigableMap<LocalDate, BigDecimal> standardRates() {
        var findings = new Findings();
        NavigableMap<LocalDate, BigDecimal> rates = new TreeMap<>();
        Layout layout = Layout.of("vat-rates.csv", FROM, PERCENT);
        new Table(InputFile.shipped(Vat.class, layout.fileName()), layout, findings)
                .forEach(row -> rates.put(row.get(FROM), row.get(PERCENT)));
        if (findings.hasFaults()) {
            throw new IllegalStateException("The shipped VAT rates are faulty: " + findings.faults());
        }
        return rates;
    }
}
