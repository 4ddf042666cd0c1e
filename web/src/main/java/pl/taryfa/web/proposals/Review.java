package pl.taryfa.web.proposals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.tariff.Slips;
import pl.taryfa.common.tariff.TariffDifference;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.tariffs.TariffChange;
import pl.taryfa.web.tariffs.Tariffs;
import pl.taryfa.web.tariffs.Timeline;

/**
 * A draft set against the tariffs as they stand.
 *
 * @param seen stands for both, so that a decision on this review is a decision on no other
 * @param billed the months with documents that it reaches
 */
record Review(TariffChange change, Timeline before, List<GasMonth> billed, String seen) {

    /** What keeps it from being approved. */
    public List<Text> faults() {
        List<Text> faults = new ArrayList<>();
        change.misfit(before).ifPresent(faults::add);
        version().map(Tariffs::objectionsTo).orElse(List.of()).forEach(objection -> faults.add(objection.cause()));
        if (change.decision().isEmpty() && change.kind() != TariffChange.Kind.READING) {
            faults.add(Text.of("proposal.no-decision"));
        }
        return faults;
    }

    /** What an admin must say that they have seen. */
    public List<Text> warnings() {
        List<Text> warnings = new ArrayList<>();
        long slips = differences().stream()
                .flatMap(difference -> slipIn(difference).stream())
                .count();
        if (slips > 0) {
            warnings.add(Text.of("proposal.slips", slips));
        }
        if (change.kind() == TariffChange.Kind.VERSION) {
            before.versions().stream()
                    .filter(other ->
                            !other.decision().isEmpty() && other.decision().equals(change.decision()))
                    .forEach(other -> warnings.add(Text.of("proposal.same-decision", other.name())));
            before.termsWithin(change.days())
                    .forEach(term -> warnings.add(Text.of("proposal.takes-over", term.name(), term.days())));
        }
        bareDays().forEach(days -> warnings.add(Text.of("proposal.leaves-gap", days)));
        if (!billed.isEmpty()) {
            warnings.add(Text.of(
                    "proposal.billed-months",
                    String.join(", ", billed.stream().map(GasMonth::toString).toList())));
        }
        return warnings;
    }

    public Timeline after() {
        return before.after(change);
    }

    public boolean fits() {
        return change.misfit(before).isEmpty();
    }

    /** The version that it completes, or that would otherwise be the latest on its first day. */
    public TariffVersion previous() {
        return before.version(change.name())
                .orElseGet(() -> before.nearest(change.days().from()));
    }

    public List<TariffDifference> differences() {
        return version()
                .map(version -> TariffDifference.between(previous(), version, Tariffs.parameters(change.activity())))
                .orElse(List.of());
    }

    public Optional<Text> slipIn(TariffDifference difference) {
        return version().flatMap(draft -> new Slips(draft, before.versions()).in(difference));
    }

    /** True for a new version or reading that leaves a month alone, which can still be priced as if it applied. */
    public boolean isAsIf(GasMonth month) {
        return (change.kind() == TariffChange.Kind.VERSION || change.kind() == TariffChange.Kind.READING)
                && before.reachOf(change).stream().noneMatch(month.period()::overlaps);
    }

    /** As if, the draft is set against the version that it follows, as in its differences. */
    TariffSchedule scheduleWithout(GasMonth month) {
        return isAsIf(month) ? throughout(month, previous()) : before.schedule();
    }

    TariffSchedule scheduleWith(GasMonth month) {
        return isAsIf(month) ? throughout(month, version().orElseThrow()) : after().schedule();
    }

    private TariffSchedule throughout(GasMonth month, TariffVersion version) {
        return new TariffSchedule(
                Stream.concat(before.schedule().versions().stream(), Stream.of(version.during(month.period())))
                        .toList());
    }

    private Optional<TariffVersion> version() {
        return change instanceof TariffChange.OfValues values ? Optional.of(values.version()) : Optional.empty();
    }

    private List<GasPeriod> bareDays() {
        if (change instanceof TariffChange.OfDays days && days.kind() == TariffChange.Kind.WITHDRAWAL) {
            return days.successor().isEmpty() ? List.of(days.days()) : List.of();
        }
        return after().gaps().stream()
                .filter(gap -> !before.gaps().contains(gap))
                .toList();
    }
}
