package pl.taryfa.web.tariffs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.Objection;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.tariff.TariffFile;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.activities.Activities;

/** Tariff versions of all activities. */
public record Tariffs(List<TariffVersion> versions) {

    private static final Tariffs SHIPPED = readShipped();

    public static Tariffs shipped() {
        return SHIPPED;
    }

    /** These versions and those in some files, which take precedence on their days but may not overlap each other. */
    public Tariffs with(List<InputFile> files, Findings findings) {
        List<TariffVersion> added = new ArrayList<>();
        for (InputFile file : files) {
            TariffFile.read(file, Tariffs::parameters, findings).ifPresent(version -> {
                overlaps(version, added, "tariff.overlaps")
                        .forEach(clash -> findings.fault(Finding.inFile(file.name(), clash)));
                overlaps(version, versions, "tariff.replaces")
                        .forEach(clash -> findings.warn(Finding.inFile(file.name(), clash)));
                objectionsTo(version)
                        .forEach(objection -> findings.warn(Finding.inFile(file.name(), objection.cause())));
                added.add(version);
            });
        }
        return new Tariffs(Stream.concat(versions.stream(), added.stream()).toList());
    }

    public TariffSchedule of(ActivityKind activity) {
        return new TariffSchedule(versions.stream()
                .filter(version -> version.activity() == activity)
                .toList());
    }

    public static List<Parameter> parameters(ActivityKind kind) {
        return Activities.find(kind).map(Activity::tariffParameters).orElse(List.of());
    }

    public static List<TariffChoice> choices(ActivityKind kind) {
        return Activities.find(kind).map(Activity::tariffChoices).orElse(List.of());
    }

    public static Optional<TariffChoice> choice(ActivityKind kind, String name) {
        return choices(kind).stream()
                .filter(choice -> choice.name().equals(name))
                .findFirst();
    }

    public static List<Objection> objectionsTo(TariffVersion version) {
        return Activities.find(version.activity())
                .map(activity -> activity.objectionsTo(version))
                .orElse(List.of());
    }

    static List<InputFile> shippedFiles() {
        return Activities.installed().stream()
                .flatMap(activity -> activity.shippedTariffs().stream())
                .toList();
    }

    private static List<Text> overlaps(TariffVersion version, List<TariffVersion> others, String key) {
        return others.stream()
                .filter(other -> other.activity() == version.activity())
                .flatMap(other ->
                        other.period().overlap(version.period()).map(days -> Text.of(key, other.name(), days)).stream())
                .toList();
    }

    private static Tariffs readShipped() {
        var findings = new Findings();
        Tariffs shipped = new Tariffs(List.of()).with(shippedFiles(), findings);
        if (findings.hasFaults()) {
            throw new IllegalStateException("A shipped tariff is faulty: " + findings.faults());
        }
        return shipped;
    }
}
