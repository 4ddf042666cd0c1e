package pl.taryfa.common.charge;

import pl.taryfa.common.text.Text;

/** A kind of charge. Its code is public, and names it in texts as {@code charge.<code>}. */
public record ChargeType(String code, Stage stage) {

    /** True for a bonifikata of any kind. Codes are public and permanent, and those of all credits end alike. */
    public boolean isCredit() {
        return code.endsWith("-credit") || code.endsWith("-rebate");
    }

    public Text label() {
        return Text.of("charge." + code);
    }
}
