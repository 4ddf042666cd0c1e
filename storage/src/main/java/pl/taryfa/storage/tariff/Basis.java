package pl.taryfa.storage.tariff;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** How surely a service is given. */
public enum Basis implements Coded {
    FIRM("ciągła"),
    INTERRUPTIBLE("przerywana"),
    /** Against the season's direction, and interruptible. */
    REVERSE("rewers");

    private final String polish;

    Basis(String polish) {
        this.polish = polish;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish);
    }
}
