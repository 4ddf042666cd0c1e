package pl.taryfa.web.tariffs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;

/** One activity's versions, and the days on which each applies once all changes are made. No day has two. */
public final class Timeline {
    public static final int DAYS_OF_NOTICE = 60;

    /** Consecutive days under one version. */
    public record Term(String name, GasPeriod days) {

        Stream<Term> outside(GasPeriod taken) {
            if (!days.overlaps(taken)) {
                return Stream.of(this);
            }
            Stream.Builder<Term> rest = Stream.builder();
            if (taken.from().isAfter(days.from())) {
                rest.add(new Term(name, new GasPeriod(days.from(), taken.from().plusDays(-1))));
            }
            if (days.to().isAfter(taken.to())) {
                rest.add(new Term(name, new GasPeriod(taken.to().plusDays(1), days.to())));
            }
            return rest.build();
        }
    }

    private final ActivityKind activity;
    private final List<TariffChange> changes = new ArrayList<>();
    private final Map<String, TariffVersion> versions = new LinkedHashMap<>();
    private List<Term> terms = List.of();

    /** Changes of other activities are passed over. A new version takes its days from those before it. */
    Timeline(ActivityKind activity, List<TariffChange> all) {
        this.activity = activity;
        all.stream().filter(change -> change.activity() == activity).forEach(this::apply);
    }

    public Timeline after(TariffChange change) {
        return new Timeline(
                activity, Stream.concat(changes.stream(), Stream.of(change)).toList());
    }

    public ActivityKind activity() {
        return activity;
    }

    /** As they were approved, also those that have no days left. */
    public List<TariffVersion> versions() {
        return List.copyOf(versions.values());
    }

    public Optional<TariffVersion> version(String name) {
        return Optional.ofNullable(versions.get(name.toLowerCase(Locale.ROOT)));
    }

    /** The earliest first. */
    public List<Term> terms() {
        return terms;
    }

    public List<GasPeriod> daysOf(String name) {
        return terms.stream()
                .filter(term -> term.name().equals(name))
                .map(Term::days)
                .toList();
    }

    /** The terms, cut to some days. */
    public List<Term> termsWithin(GasPeriod days) {
        return terms.stream()
                .flatMap(term -> term.days().overlap(days).map(part -> new Term(term.name(), part)).stream())
                .toList();
    }

    public int changeCount() {
        return changes.size();
    }

    public List<TariffChange> changesOf(String name) {
        return changes.stream()
                .filter(change -> change.name().equals(name)
                        || (change instanceof TariffChange.OfDays ofDays
                                && ofDays.successor().equals(name)))
                .toList();
    }

    /** The days between two terms that have no version. */
    public List<GasPeriod> gaps() {
        return IntStream.range(1, terms.size())
                .filter(next -> !adjoin(terms.get(next - 1), terms.get(next)))
                .mapToObj(next -> new GasPeriod(
                        terms.get(next - 1).days().to().plusDays(1),
                        terms.get(next).days().from().plusDays(-1)))
                .toList();
    }

    /** The version that applies on a day or, failing that, the last before it, or the first of all. */
    public TariffVersion nearest(GasDay day) {
        return terms.stream()
                .filter(term -> !term.days().from().isAfter(day))
                .reduce((earlier, later) -> later)
                .flatMap(term -> version(term.name()))
                .orElse(versions().get(0));
    }

    /** A warning if today has no tariff, or a day within the time of notice has none. */
    public Optional<Text> warningOn(GasDay today) {
        TariffSchedule schedule = schedule();
        return new GasPeriod(today, today.plusDays(DAYS_OF_NOTICE + 1))
                .days().stream()
                        .filter(day -> schedule.find(day).isEmpty())
                        .findFirst()
                        .map(bare -> bare.equals(today)
                                ? Text.of("timeline.none-today")
                                : Text.of(
                                        "timeline.runs-out",
                                        nearest(bare).name(),
                                        bare.plusDays(-1),
                                        new GasPeriod(today, bare).dayCount() - 2));
    }

    public TariffSchedule schedule() {
        return new TariffSchedule(terms.stream()
                .map(term -> version(term.name()).orElseThrow().during(term.days()))
                .toList());
    }

    /** The days whose bills a change can alter. */
    public List<GasPeriod> reachOf(TariffChange change) {
        return change.kind().amends() ? daysOf(change.name()) : List.of(change.days());
    }

    boolean holds(String name, GasPeriod days) {
        return daysOf(name).stream().anyMatch(own -> own.contains(days));
    }

    private void apply(TariffChange change) {
        changes.add(change);
        if (change instanceof TariffChange.OfValues values) {
            versions.put(change.name().toLowerCase(Locale.ROOT), values.version());
        }
        if (change instanceof TariffChange.OfDays withdrawal && change.kind() == TariffChange.Kind.WITHDRAWAL) {
            assign(change.days(), withdrawal.successor());
        } else if (!change.kind().amends()) {
            assign(change.days(), change.name());
        }
    }

    /** An empty name leaves the days with no version. */
    private void assign(GasPeriod days, String name) {
        List<Term> joined = new ArrayList<>();
        Stream.concat(
                        terms.stream().flatMap(term -> term.outside(days)),
                        Stream.of(new Term(name, days)).filter(term -> !name.isEmpty()))
                .sorted(Comparator.comparing(term -> term.days().from()))
                .forEach(term -> append(joined, term));
        terms = List.copyOf(joined);
    }

    private static void append(List<Term> joined, Term next) {
        int last = joined.size() - 1;
        if (last >= 0 && joined.get(last).name().equals(next.name()) && adjoin(joined.get(last), next)) {
            joined.set(
                    last,
                    new Term(
                            next.name(),
                            new GasPeriod(
                                    joined.get(last).days().from(), next.days().to())));
        } else {
            joined.add(next);
        }
    }

    private static boolean adjoin(Term earlier, Term later) {
        return earlier.days().to().plusDays(1).equals(later.days().from());
    }
}
