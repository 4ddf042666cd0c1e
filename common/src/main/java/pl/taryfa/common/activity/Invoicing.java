package pl.taryfa.common.activity;

import pl.taryfa.common.text.Coded;

/** How an activity's month comes onto documents. */
public enum Invoicing implements Coded {
    /** A basic invoice first, and all else on a later correction, each by a set day of the next month. */
    TWO_STAGES,
    /** One invoice for everything. Only what waits for data is left to a correction. */
    AT_ONCE;

    public boolean hasStages() {
        return this == TWO_STAGES;
    }
}
