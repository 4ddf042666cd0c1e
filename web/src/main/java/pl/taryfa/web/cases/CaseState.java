package pl.taryfa.web.cases;

import pl.taryfa.common.text.Coded;

/** How far a case has come. */
public enum CaseState implements Coded {
    OPEN,
    INSPECTION,
    /** Upheld against a document that has yet to be corrected. */
    CORRECTION_DUE,
    CLOSED,
    /** Entered by mistake. */
    CANCELLED
}
