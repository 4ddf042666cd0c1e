package pl.taryfa.storage.tariff;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** How surely a service is given. */
public enum Basis implements Coded {
    FIRM("ciągłe", "ciągła"),
    INTERRUPTIBLE("przerywane", "przerywana"),
    /** Against the season's direction, and interruptible. */
    REVERSE("zwrotne", "zwrotna");

    /** As said of the terms, and of the service. */
    private final String ofTerms;

    private final String ofService;

    Basis(String ofTerms, String ofService) {
        this.ofTerms = ofTerms;
        this.ofService = ofService;
    }

    @Override
    public List<String> aliases() {
        return List.of(ofTerms, ofService);
    }
}
