package pl.taryfa.common.table;

import java.util.ArrayList;
import java.util.List;

/** Collects what is wrong with some input, so that all of it can be shown at once. */
public final class Findings {

    /** Beyond this many, faults are only counted: a wrong column in a large file must not fill the memory. */
    public static final int MOST_LISTED = 5_000;

    private final List<Finding> faults = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private long faultCount;

    public void fault(Finding fault) {
        faultCount++;
        if (faults.size() < MOST_LISTED) {
            faults.add(fault);
        }
    }

    public void warn(Finding warning) {
        if (warnings.size() < MOST_LISTED) {
            warnings.add(warning);
        }
    }

    public boolean hasFaults() {
        return faultCount > 0;
    }

    public long faultCount() {
        return faultCount;
    }

    public List<Finding> faults() {
        return List.copyOf(faults);
    }

    public List<Finding> warnings() {
        return List.copyOf(warnings);
    }
}
