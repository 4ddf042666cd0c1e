package pl.taryfa.web.invoices;

import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** The documents of a month. Each kind has its own series of numbers. */
public enum DocumentKind implements Coded {
    INVOICE(""),
    CORRECTION("-KOR"),
    /** Of gas that the operator bought, for the customer to invoice. It is no tax document. */
    STATEMENT("-ZAK"),
    STATEMENT_CORRECTION("-ZAK");

    private final String suffix;

    DocumentKind(String suffix) {
        this.suffix = suffix;
    }

    public boolean isTaxDocument() {
        return this == INVOICE || this == CORRECTION;
    }

    public Text label() {
        return Text.of("document." + code());
    }

    DocumentKind correction() {
        return isTaxDocument() ? CORRECTION : STATEMENT_CORRECTION;
    }

    String series(ActivityKind activity) {
        return activity.series() + suffix;
    }
}
