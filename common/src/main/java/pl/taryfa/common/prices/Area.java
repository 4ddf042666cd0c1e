package pl.taryfa.common.prices;

import pl.taryfa.common.charge.Place;
import pl.taryfa.common.text.Coded;

/** The balancing areas: high-methane gas E and nitrogen-rich gas L. */
public enum Area implements Coded {
    E,
    L;

    @Override
    public String code() {
        return name();
    }

    public Place place() {
        return Place.builtIn(code());
    }
}
