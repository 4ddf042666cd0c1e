package pl.taryfa.web.database;

import java.util.Collection;
import pl.taryfa.common.text.Coded;

/** Constants as the database keeps them. */
public final class Names {
    private Names() {}

    /** For a parameter of type {@code text[]}. */
    public static String[] of(Collection<? extends Coded> constants) {
        return constants.stream().map(Coded::name).toArray(String[]::new);
    }
}
