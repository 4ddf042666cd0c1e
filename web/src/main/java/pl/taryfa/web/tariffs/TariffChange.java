package pl.taryfa.web.tariffs;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.Slot;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.tariff.TariffDifference;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/**
 * Something that a decision does to an activity's tariffs. None alters a value that the regulator has approved: the operator
 * can change only its own answers to the questions that the text leaves open.
 */
public sealed interface TariffChange {

    enum Kind implements Coded {
        VERSION,
        /** Adds the values that a version lacks. */
        COMPLETION,
        /** Changes the operator's answers to a version's questions, and nothing else. */
        READING,
        EXTENSION,
        WITHDRAWAL;

        /** True if it keeps a version's name and days, and alters what it holds. */
        boolean amends() {
            return this == COMPLETION || this == READING;
        }
    }

    Kind kind();

    ActivityKind activity();

    /** Of the version that it concerns. */
    String name();

    GasPeriod days();

    String decision();

    /** Why it cannot follow what a timeline holds, if it cannot. */
    Optional<Text> misfit(Timeline timeline);

    default Text summary() {
        return Text.of("tariff-change." + kind().code(), name(), days());
    }

    /** A new version, or a completion or a new reading of the one that has its name. */
    record OfValues(Kind kind, TariffVersion version) implements TariffChange {

        public static OfValues of(TariffVersion version, Timeline timeline) {
            return timeline.version(version.name())
                    .map(known -> amending(known, withWordsOf(known, version)))
                    .orElse(new OfValues(Kind.VERSION, version));
        }

        static OfValues amending(TariffVersion approved, TariffVersion version) {
            boolean reading = answersDiffer(approved, version) && differsOnlyInChoices(approved, version);
            return new OfValues(reading ? Kind.READING : Kind.COMPLETION, version);
        }

        @Override
        public ActivityKind activity() {
            return version.activity();
        }

        @Override
        public String name() {
            return version.name();
        }

        @Override
        public GasPeriod days() {
            return version.period();
        }

        @Override
        public String decision() {
            return version.decision();
        }

        @Override
        public Optional<Text> misfit(Timeline timeline) {
            Optional<TariffVersion> known = timeline.version(name());
            if (kind == Kind.VERSION) {
                return known.map(other -> Text.of("tariff.name-taken", other.name()));
            }
            TariffVersion approved = known.orElseThrow();
            if (kind == Kind.READING) {
                return differsOnlyInChoices(approved, version)
                        ? Optional.of(Text.of("tariff.same-reading", name()))
                                .filter(same -> !answersDiffer(approved, version))
                        : Optional.of(Text.of("tariff.not-a-reading", name()));
            }
            List<TariffDifference> differences =
                    TariffDifference.between(approved, version, Tariffs.parameters(activity()));
            if (!onlyAdds(approved, differences)) {
                return Optional.of(Text.of("tariff.not-a-completion", name()));
            }
            boolean addsNothing = differences.isEmpty() && approved.decision().equals(decision());
            return addsNothing ? Optional.of(Text.of("tariff.nothing-added", name())) : Optional.empty();
        }

        private static boolean answersDiffer(TariffVersion approved, TariffVersion version) {
            return Tariffs.choices(version.activity()).stream()
                    .anyMatch(choice -> !choice.answersIn(approved).equals(choice.answersIn(version)));
        }

        private static boolean differsOnlyInChoices(TariffVersion approved, TariffVersion version) {
            List<Parameter> ofChoices = Tariffs.choices(version.activity()).stream()
                    .map(TariffChoice::parameter)
                    .toList();
            return approved.period().equals(version.period())
                    && approved.decision().equals(version.decision())
                    && TariffDifference.between(approved, version, Tariffs.parameters(version.activity())).stream()
                            .allMatch(difference ->
                                    ofChoices.contains(difference.slot().parameter()));
        }

        /** An approved value keeps its note and its spelling, whatever a spreadsheet or its editor has made of them. */
        private static TariffVersion withWordsOf(TariffVersion approved, TariffVersion file) {
            List<TariffEntry> unchanged = Slot.of(Tariffs.parameters(file.activity())).stream()
                    .map(slot -> new TariffDifference(slot, slot.in(approved), slot.in(file)))
                    .filter(difference -> !difference.isOfValue() && !difference.isOfClause())
                    .flatMap(difference -> difference.before().stream())
                    .toList();
            return new TariffVersion(
                    file.activity(),
                    approved.name(),
                    file.period(),
                    file.decision(),
                    file.with(unchanged).entries(),
                    approved.startNote());
        }

        private boolean onlyAdds(TariffVersion approved, List<TariffDifference> differences) {
            List<Slot> unset = approved.unset(Tariffs.parameters(activity()));
            return approved.period().equals(days())
                    && (approved.decision().isEmpty() || approved.decision().equals(decision()))
                    && differences.stream().map(TariffDifference::slot).allMatch(unset::contains);
        }
    }

    /**
     * Gives a version the days that follow its own or were withdrawn from it, or takes some of its days away.
     *
     * @param successor the version that takes over the days withdrawn; empty if none does
     */
    record OfDays(Kind kind, ActivityKind activity, String name, GasPeriod days, String successor, String decision)
            implements TariffChange {

        @Override
        public Optional<Text> misfit(Timeline timeline) {
            return kind == Kind.EXTENSION ? misfitOfExtension(timeline) : misfitOfWithdrawal(timeline);
        }

        @Override
        public Text summary() {
            return successor.isEmpty()
                    ? TariffChange.super.summary()
                    : Text.of("tariff-change.handed-over", name, days, successor);
        }

        private Optional<Text> misfitOfExtension(Timeline timeline) {
            boolean onceItsOwn = timeline.version(name)
                    .filter(version -> version.period().contains(days.from()))
                    .isPresent();
            if (!onceItsOwn && !timeline.holds(name, days.from().plusDays(-1).period())) {
                return Optional.of(
                        Text.of("tariff.not-in-force", name, days.from().plusDays(-1)));
            }
            return timeline.termsWithin(days).stream()
                    .findFirst()
                    .map(other -> Text.of("tariff.extension-overlaps", other.name(), other.days()));
        }

        private Optional<Text> misfitOfWithdrawal(Timeline timeline) {
            if (!timeline.holds(name, days)) {
                return Optional.of(Text.of("tariff.not-in-force", name, days));
            }
            boolean sound = successor.isEmpty()
                    || (!successor.equals(name) && timeline.version(successor).isPresent());
            return sound ? Optional.empty() : Optional.of(Text.of("tariff.no-successor"));
        }
    }
}
