package pl.taryfa.common.charge;

import pl.taryfa.common.text.Text;

/** A kind of charge. Its code is public, and names it in texts as {@code charge.<code>}. */
public record ChargeType(String code, Stage stage) {

    public Text label() {
        return Text.of("charge." + code);
    }
}
