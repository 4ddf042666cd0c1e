package pl.taryfa.web.tariffs;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Axis;

/**
 * A timeline as a page draws and lists it.
 *
 * @param axis whole years
 */
public record TimelineView(Timeline timeline, GasDay today, GasPeriod axis) {
    private static final int YEARS_EITHER_WAY = 4;

    public enum Standing implements Coded {
        PAST,
        IN_FORCE,
        UPCOMING,
        GAP
    }

    /** A term or, with an empty name, a gap. */
    public record Stretch(String name, GasPeriod days, Standing standing) {}

    /** All on one axis, which shows today and the terms near it. */
    public static List<TimelineView> of(List<Timeline> timelines, GasDay today) {
        int year = today.date().getYear();
        IntSummaryStatistics years = Stream.concat(
                        Stream.of(today),
                        timelines.stream()
                                .flatMap(timeline -> timeline.terms().stream())
                                .flatMap(term -> Stream.of(
                                        term.days().from(), term.days().to())))
                .mapToInt(day -> day.date().getYear())
                .summaryStatistics();
        var axis = new GasPeriod(
                GasPeriod.ofYear(Math.max(years.getMin(), year - YEARS_EITHER_WAY))
                        .from(),
                GasPeriod.ofYear(Math.min(years.getMax(), year + YEARS_EITHER_WAY))
                        .to());
        return timelines.stream()
                .map(timeline -> new TimelineView(timeline, today, axis))
                .toList();
    }

    public List<Stretch> stretches() {
        return Stream.concat(
                        timeline.terms().stream()
                                .map(term -> new Stretch(term.name(), term.days(), standingOf(term.days()))),
                        gaps().map(gap -> new Stretch("", gap, Standing.GAP)))
                .sorted(Comparator.comparing(stretch -> stretch.days().from()))
                .toList();
    }

    /** The stretches, cut to the axis. */
    public List<Stretch> bars() {
        return stretches().stream()
                .flatMap(
                        stretch -> stretch
                                .days()
                                .overlap(axis)
                                .map(days -> new Stretch(stretch.name(), days, stretch.standing()))
                                .stream())
                .toList();
    }

    /** Those that were withdrawn or replaced on all their days. */
    public List<TariffVersion> withoutDays() {
        return timeline.versions().stream()
                .filter(version -> timeline.daysOf(version.name()).isEmpty())
                .toList();
    }

    public List<GasDay> newYears() {
        return IntStream.rangeClosed(
                        axis.from().date().getYear(), axis.to().date().getYear())
                .mapToObj(year -> GasPeriod.ofYear(year).from())
                .toList();
    }

    public Optional<Text> warning() {
        return timeline.warningOn(today);
    }

    public String placeOf(GasDay day) {
        return new Axis(axis).placeOf(day);
    }

    public String widthOf(GasPeriod days) {
        return new Axis(axis).widthOf(days);
    }

    /** Those between terms, and the one that has lasted since the last. */
    private Stream<GasPeriod> gaps() {
        Stream<GasPeriod> untilToday = timeline.terms().stream()
                .map(term -> term.days().to())
                .max(Comparator.naturalOrder())
                .filter(today::isAfter)
                .map(last -> new GasPeriod(last.plusDays(1), today))
                .stream();
        return Stream.concat(timeline.gaps().stream(), untilToday);
    }

    private Standing standingOf(GasPeriod days) {
        if (days.contains(today)) {
            return Standing.IN_FORCE;
        }
        return today.isAfter(days.to()) ? Standing.PAST : Standing.UPCOMING;
    }
}
