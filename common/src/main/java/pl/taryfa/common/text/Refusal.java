package pl.taryfa.common.text;

/** Something was asked that cannot be done, for a reason that the person who asked can read and act on. */
public final class Refusal extends RuntimeException {

    private final transient Text reason;

    public Refusal(String key, Object... args) {
        this(Text.of(key, args));
    }

    public Refusal(Text reason) {
        super(reason.key() + reason.args(), null, false, false);
        this.reason = reason;
    }

    public Text reason() {
        return reason;
    }
}
