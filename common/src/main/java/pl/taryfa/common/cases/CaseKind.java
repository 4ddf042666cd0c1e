package pl.taryfa.common.cases;

import java.util.List;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** What a customer asks of the operator. */
public enum CaseKind implements Coded {
    COMPLAINT("reklamacja"),
    REQUEST("wniosek"),
    /** For the fixed credit for a lapse of service. */
    CLAIM("roszczenie"),
    /** For a credit that the tariff works out, but gives only on request. */
    CREDIT_CLAIM("wniosek o bonifikatę"),
    METER_CHECK("sprawdzenie układu"),
    LABORATORY("badanie laboratoryjne"),
    SECOND_OPINION("ekspertyza"),
    QUALITY_TEST("badanie jakości");

    private final String polish;

    CaseKind(String polish) {
        this.polish = polish;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish);
    }

    public Text label() {
        return Text.of("case-kind." + code());
    }

    public boolean isOfMeter() {
        return this == METER_CHECK || this == LABORATORY;
    }

    /** Who pays for these depends on what they find. */
    public boolean isTest() {
        return isOfMeter() || this == QUALITY_TEST;
    }

    public boolean isClaim() {
        return this == CLAIM || this == CREDIT_CLAIM;
    }
}
