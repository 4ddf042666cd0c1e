package pl.taryfa.transmission.bookings;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** How surely the capacity can be used. */
public enum Basis implements Coded {
    FIRM("ciągła ciągły"),
    INTERRUPTIBLE("przerywana przerywany"),
    /** Virtual reverse flow, against the physical one (10.6). */
    REVERSE("zwrotna zwrotny"),
    /** Interrupted only on conditions that are known beforehand, and priced as interruptible. */
    CONDITIONALLY_FIRM("warunkowa warunkowy");

    /** Its Polish spellings, separated by spaces. */
    private final String polish;

    Basis(String polish) {
        this.polish = polish;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish.split(" "));
    }
}
