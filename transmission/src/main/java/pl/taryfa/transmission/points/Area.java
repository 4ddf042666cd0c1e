package pl.taryfa.transmission.points;

import pl.taryfa.common.text.Coded;

/** The balancing areas (3.1.2): high-methane gas E and nitrogen-rich gas L. */
public enum Area implements Coded {
    E,
    L;

    @Override
    public String code() {
        return name();
    }
}
