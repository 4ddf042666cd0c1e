package pl.taryfa.web.cases;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** How a case came in. */
public enum Channel implements Coded {
    PORTAL,
    LETTER,
    EMAIL,
    /** As a row of complaints.csv. */
    FILE;

    static final List<Channel> RECORDED = List.of(LETTER, EMAIL);
}
