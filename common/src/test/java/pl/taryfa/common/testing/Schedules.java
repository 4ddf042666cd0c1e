package pl.taryfa.common.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.TariffFile;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;

/** Tariffs for a test. */
public final class Schedules {

    private Schedules() {}

    /** Requires that the files have no fault. */
    public static TariffSchedule read(Activity<?> activity, List<InputFile> files) {
        var findings = new Findings();
        List<TariffVersion> versions = files.stream()
                .flatMap(file -> TariffFile.read(file, kind -> activity.tariffParameters(), findings).stream())
                .toList();
        assertThat(findings.faults()).isEmpty();
        return new TariffSchedule(versions);
    }
}
