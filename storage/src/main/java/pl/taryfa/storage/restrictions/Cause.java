package pl.taryfa.storage.restrictions;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** Why capacity was restricted. */
public enum Cause implements Coded {
    /** Planned works (7.1.1 d). */
    WORKS("prace"),
    /** A failure, an explosion or a fire (7.1.1 a-c). */
    FAILURE("awaria"),
    /** Any other cause beyond the operator's control, which earns a credit on a written claim (7.1.2-4). */
    OTHER("inna"),
    /** The spring or autumn shutdown, which earns nothing (7.1.8). */
    SHUTDOWN("przestój"),
    /** On the customer's side, which earns nothing (7.1.2-3). */
    CUSTOMER("klient"),
    /** A duty that the law lays on the operator, which earns nothing (7.1.2-3). */
    LAW("prawo"),
    /** The transmission operator restricted the connection. That earns a share of its credit (7.3), and none under 7.1.2-3. */
    TRANSMISSION("przesył");

    private final String polish;

    Cause(String polish) {
        this.polish = polish;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish);
    }
}
