package pl.taryfa.common.cases;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** How a case ended. A test that finds a fault is upheld. */
public enum Outcome implements Coded {
    UPHELD("uznana"),
    UPHELD_IN_PART("uznana częściowo"),
    REFUSED("odrzucona"),
    WITHDRAWN("wycofana");

    private final String polish;

    Outcome(String polish) {
        this.polish = polish;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish);
    }

    public boolean isUpheld() {
        return this == UPHELD || this == UPHELD_IN_PART;
    }
}
