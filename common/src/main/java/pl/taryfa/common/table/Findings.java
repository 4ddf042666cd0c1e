package pl.taryfa.common.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** Collects what is wrong with some input, so that all of it can be shown at once. */
public final class Findings {

    /** Beyond this many, faults are only counted: a wrong column in a large file must not fill the memory. */
    public static final int MOST_LISTED = 5_000;

    @FunctionalInterface
    public interface Reading<T> {
        T read() throws IOException;
    }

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

    /** Gives what a reading gives. If it finds the whole file unreadable there is nothing, and the cause is a fault. */
    public <T> Optional<T> reading(InputFile file, Reading<T> reading) {
        try {
            return Optional.of(reading.read());
        } catch (Refusal refusal) {
            fault(Finding.inFile(file.name(), refusal.reason()));
        } catch (IOException | UncheckedIOException e) {
            fault(Finding.inFile(file.name(), Text.of("table.unreadable", e.toString())));
        }
        return Optional.empty();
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
