package pl.taryfa.web.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Language;

class TimelineTest {
    private static final TariffVersion OF_2026 = Tariffs.shipped().versions().get(0);
    private static final List<TariffChange> SHIPPED = Tariffs.shipped().versions().stream()
            .<TariffChange>map(version -> new TariffChange.OfValues(TariffChange.Kind.VERSION, version))
            .toList();
    private static final Timeline TRANSMISSION = new Timeline(ActivityKind.TRANSMISSION, SHIPPED);
    private static final Timeline STORAGE = new Timeline(ActivityKind.STORAGE, SHIPPED);

    @Test
    void aNewVersionTakesItsDaysFromTheOneBeforeIt() {
        assertThat(terms(TRANSMISSION.after(version("19a", days("2026-03-15", "2026-06-30")))))
                .containsExactly(
                        "19 2026-01-01 – 2026-03-14",
                        "19a 2026-03-15 – 2026-06-30",
                        "19 2026-07-01 – 2026-12-31",
                        "1/2027 2027-01-01 – 2027-12-31");
    }

    @Test
    void partBIsWithdrawnAndPartAStaysInForce() {
        Timeline after = STORAGE.after(withdrawal(STORAGE, "1/2025 B", days("2025-10-01", "2026-03-31"), "1/2025 A"));

        assertThat(terms(after)).containsExactly("1/2025 A 2025-07-03 – 2026-03-31");
        assertThat(after.versions()).extracting(TariffVersion::name).containsExactly("1/2025 A", "1/2025 B");
    }

    @Test
    void daysWithdrawnWithNoSuccessorAreAGapWhichAnExtensionCanFill() {
        GasPeriod january = days("2027-01-01", "2027-01-31");
        Timeline withGap = TRANSMISSION.after(withdrawal(TRANSMISSION, "1/2027", january, ""));

        assertThat(withGap.gaps()).containsExactly(january);
        assertThat(extension("19", january).misfit(withGap)).isEmpty();
        assertThat(terms(withGap.after(extension("19", january))))
                .containsExactly("19 2026-01-01 – 2027-01-31", "1/2027 2027-02-01 – 2027-12-31");
    }

    @Test
    void aVersionThatWasWithdrawnWholeCanBePutBack() {
        Timeline without = TRANSMISSION.after(withdrawal(TRANSMISSION, "19", OF_2026.period(), ""));

        assertThat(extension("19", OF_2026.period()).misfit(without)).isEmpty();
        assertThat(without.after(extension("19", OF_2026.period())).terms()).isEqualTo(TRANSMISSION.terms());
    }

    @Test
    void aCompletionLeavesTheApprovedNotesAsTheyAre() {
        TariffVersion file = OF_2026.headed("19", OF_2026.period(), "D")
                .with(List.of(OF_2026.entries().get(0).noting("Added later")));

        assertThat(TariffChange.OfValues.of(file, TRANSMISSION).version().entries())
                .containsExactlyInAnyOrderElementsOf(OF_2026.entries());
    }

    @Test
    void aChangeThatDoesNotFitSaysWhy() {
        assertThat(Stream.of(
                        extension("19", days("2027-01-01", "2027-01-31")),
                        extension("1/2027", days("2028-01-02", "2028-01-31")),
                        withdrawal(TRANSMISSION, "19", days("2026-12-01", "2027-01-01"), ""),
                        withdrawal(TRANSMISSION, "19", days("2026-12-01", "2026-12-31"), "19"),
                        version("19", days("2028-01-01", "2028-12-31")),
                        TariffChange.OfValues.of(OF_2026, TRANSMISSION),
                        TariffChange.OfValues.of(
                                OF_2026.with(List.of(OF_2026.entries().get(0).citing("4.2.2"))), TRANSMISSION)))
                .map(change -> change.misfit(TRANSMISSION).orElseThrow().key())
                .containsExactly(
                        "tariff.extension-overlaps",
                        "tariff.not-in-force",
                        "tariff.not-in-force",
                        "tariff.no-successor",
                        "tariff.name-taken",
                        "tariff.nothing-added",
                        "tariff.not-a-completion");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2026-12-20 |
        2027-10-31 |
        2027-11-01 | Tariff 1/2027 runs out on 2027-12-31, and none follows it at once. Days left: 60.
        2027-12-31 | Tariff 1/2027 runs out on 2027-12-31, and none follows it at once. Days left: 0.
        2028-01-01 | No tariff is in force today. Days without one cannot be billed.
        """)
    void itWarnsSixtyDaysBeforeTheLastTariffRunsOut(String today, String warning) {
        assertThat(TRANSMISSION.warningOn(GasDay.parse(today)).map(text -> text.in(Language.ENGLISH)))
                .isEqualTo(Optional.ofNullable(warning));
    }

    @Property(seed = "8", tries = 50)
    void noDayHasTwoVersionsAndEachHasTheLastThatCoveredIt(@ForAll Random random) {
        Timeline timeline = TRANSMISSION;
        List<TariffVersion> all = new ArrayList<>(TRANSMISSION.versions());
        for (int count = 0; count < 6; count++) {
            GasDay first = OF_2026.period().from().plusDays(random.nextInt(800));
            TariffChange.OfValues next =
                    version("v" + count, new GasPeriod(first, first.plusDays(random.nextInt(200))));
            timeline = timeline.after(next);
            all.add(next.version());
        }

        for (GasDay day : days("2026-01-01", "2028-12-31").days()) {
            assertThat(timeline.termsWithin(day.period()).stream()
                            .map(Timeline.Term::name)
                            .toList())
                    .isEqualTo(new TariffSchedule(all)
                            .find(day).map(TariffVersion::name).stream().toList());
        }
    }

    private static TariffChange.OfValues version(String name, GasPeriod days) {
        return new TariffChange.OfValues(TariffChange.Kind.VERSION, OF_2026.headed(name, days, "D"));
    }

    private static TariffChange extension(String name, GasPeriod days) {
        return new TariffChange.OfDays(TariffChange.Kind.EXTENSION, ActivityKind.TRANSMISSION, name, days, "", "D");
    }

    private static TariffChange withdrawal(Timeline from, String name, GasPeriod days, String successor) {
        return new TariffChange.OfDays(TariffChange.Kind.WITHDRAWAL, from.activity(), name, days, successor, "D");
    }

    private static GasPeriod days(String from, String to) {
        return new GasPeriod(GasDay.parse(from), GasDay.parse(to));
    }

    private static List<String> terms(Timeline timeline) {
        return timeline.terms().stream()
                .map(term -> term.name() + " " + term.days())
                .toList();
    }
}
