package pl.taryfa.web.contracts;

import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** How a contract's services are taxed. The codes of the last two are those of FA(3). */
public enum VatTreatment implements Coded {
    /** Taxed in Poland at the standard rate. */
    STANDARD("standard"),
    /** Supplied to a business in another EU state, which accounts for the tax. */
    EU_REVERSE_CHARGE("np II"),
    /** Supplied outside Poland otherwise. */
    OUTSIDE_POLAND("np I");

    private final String code;

    VatTreatment(String code) {
        this.code = code;
    }

    static VatTreatment usualFor(Country country) {
        if (country.isPoland()) {
            return STANDARD;
        }
        return country.isOtherEuState() ? EU_REVERSE_CHARGE : OUTSIDE_POLAND;
    }

    @Override
    public String code() {
        return code;
    }

    public Text label() {
        return Text.of("vat." + Coded.super.code());
    }
}
