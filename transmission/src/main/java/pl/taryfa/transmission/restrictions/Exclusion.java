package pl.taryfa.transmission.restrictions;

import pl.taryfa.common.text.Coded;

/** Why a restriction earns no credit. */
public enum Exclusion implements Coded {
    /** 5.2.4.1 */
    OWN_OVERRUN,
    /** 5.2.4.2 */
    ENTRY_QUALITY,
    /** 5.2.4.3 */
    ENTRY_PRESSURE,
    /** The list in 5.2.4 is open. */
    OTHER_FAULT,
    /** 5.2.5.1 */
    OTHER_POINT,
    /** 5.2.5.2 */
    NO_SHORTFALL;

    /** Those of 5.2.4 bar only the credit of 5.2.3; those of 5.2.5 that of 5.2.1 too. */
    boolean appliesTo(Cause cause) {
        return cause == Cause.OTHER || (cause.isWorksOrFailure() && (this == OTHER_POINT || this == NO_SHORTFALL));
    }
}
