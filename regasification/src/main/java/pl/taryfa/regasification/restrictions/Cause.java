package pl.taryfa.regasification.restrictions;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** Why capacity was restricted. */
public enum Cause implements Coded {
    /** Planned works (8.2.1.1). */
    WORKS("prace"),
    /** A failure on the operator's side (8.2.1.2). */
    FAILURE("awaria"),
    /** Any other cause on the operator's side (8.2.2). */
    OTHER("inna"),
    /** The harbour master kept a tanker out, which frees from the fee for extra capacity alone (5.4.3). */
    PORT("kapitanat"),
    /** Beyond the operator's control, which earns nothing (4.1.6). */
    EXTERNAL("zewnętrzna"),
    /** On the user's side, which earns nothing (8.2.3.2). */
    CUSTOMER("użytkownik");

    private final String polish;

    Cause(String polish) {
        this.polish = polish;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish);
    }
}
