package pl.taryfa.common.tariff;

import static java.util.Comparator.naturalOrder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.text.Refusal;

/** Which version of one activity's tariff is in force on each gas day. Of two that cover a day, the later listed wins. */
public record TariffSchedule(List<TariffVersion> versions) {

    /** Consecutive days under one version. */
    public record Part(TariffVersion version, GasPeriod period) {}

    public TariffSchedule {
        versions = List.copyOf(versions);
    }

    /** Throws {@code Refusal} if no version covers the day. */
    public TariffVersion on(GasDay day) {
        return find(day).orElseThrow(() -> new Refusal("tariff.none", day));
    }

    /** Throws {@code Refusal} naming the first days that no version covers. */
    public void requireCovering(GasPeriod period) {
        List<GasDay> gap = period.days().stream()
                .dropWhile(day -> find(day).isPresent())
                .takeWhile(day -> find(day).isEmpty())
                .toList();
        if (!gap.isEmpty()) {
            throw new Refusal("tariff.none", new GasPeriod(gap.get(0), gap.get(gap.size() - 1)));
        }
    }

    /** Cuts a period wherever the tariff changes. */
    public List<Part> split(GasPeriod period) {
        List<Part> parts = new ArrayList<>();
        GasDay first = period.from();
        for (GasDay day : period.days()) {
            if (day.equals(period.to()) || !on(day.plusDays(1)).equals(on(day))) {
                parts.add(new Part(on(day), new GasPeriod(first, day)));
                first = day.plusDays(1);
            }
        }
        return parts;
    }

    /** The same cuts, in a period that may have days with no tariff. */
    public List<GasPeriod> cutAtChanges(GasPeriod period) {
        return List.copyOf(GasPeriod.runs(period.days(), this::find).keySet());
    }

    /** The versions in force on any day of a period, the earliest first. Days without one are passed over. */
    public List<TariffVersion> during(GasPeriod period) {
        // A version's own hash would go through all its entries, for each day.
        Set<TariffVersion> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return versions.stream()
                .flatMap(version -> version.period().overlap(period).stream())
                .flatMap(days -> days.days().stream())
                .sorted()
                .map(this::on)
                .filter(seen::add)
                .toList();
    }

    /** The first version that a period runs under or, if none is loaded yet, the last one before it. */
    public Optional<TariffVersion> governing(GasPeriod period) {
        return during(period).stream().findFirst().or(() -> lastBefore(period.from()));
    }

    /** The version of the last day before this one that has any. */
    public Optional<TariffVersion> lastBefore(GasDay day) {
        return versions.stream()
                .map(version -> version.period().to())
                .filter(day::isAfter)
                .max(naturalOrder())
                .map(this::on);
    }

    public Optional<TariffVersion> find(GasDay day) {
        return versions.stream()
                .filter(version -> version.period().contains(day))
                .reduce((earlier, later) -> later);
    }
}
