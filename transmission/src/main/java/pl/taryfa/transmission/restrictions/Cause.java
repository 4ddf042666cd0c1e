package pl.taryfa.transmission.restrictions;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** Why capacity was restricted. */
public enum Cause implements Coded {
    /** Planned works (5.2.1.1). */
    WORKS("prace"),
    /** A failure on the operator's side (5.2.1.2). */
    FAILURE("awaria"),
    /** Oversubscription and buy-back (5.2.2). */
    BUY_BACK("wykup"),
    /** Any other cause on the operator's side, such as a drop in pressure (5.2.3). */
    OTHER("inna"),
    /** Beyond the operator's control, which earns nothing (4.1.13). */
    EXTERNAL("zewnętrzna"),
    /** Of interruptible capacity, which its discount pays for (10.3.3). */
    INTERRUPTION("przerwanie");

    private final String polish;

    Cause(String polish) {
        this.polish = polish;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish);
    }

    boolean isWorksOrFailure() {
        return this == WORKS || this == FAILURE;
    }
}
