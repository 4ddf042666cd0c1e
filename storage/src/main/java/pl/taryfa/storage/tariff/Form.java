package pl.taryfa.storage.tariff;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** How volume, injection and withdrawal are put together. */
public enum Form implements Coded {
    /** In fixed proportions. */
    BUNDLE("pakiet"),
    /** All three, within ranges. */
    FLEXIBLE("pakiet elastyczny"),
    /** One of them alone. */
    UNBUNDLED("rozdzielona");

    private final String polish;

    Form(String polish) {
        this.polish = polish;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish);
    }
}
