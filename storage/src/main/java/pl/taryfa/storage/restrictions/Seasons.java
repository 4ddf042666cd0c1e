package pl.taryfa.storage.restrictions;

import static java.util.Comparator.comparing;

import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;

/**
 * Which way a facility works on a day. It injects from the spring shutdown to the autumn one, and withdraws from then until
 * spring, as the tariff's definitions have it.
 *
 * @param shutdowns all that the facility has announced
 */
public record Seasons(Facility facility, List<Shutdown> shutdowns) {

    /** No season is longer than this, so a shutdown further away says nothing of a day. */
    private static final int LONGEST_DAYS = 200;

    private static final Set<Month> SURELY_INJECTING = EnumSet.range(Month.MAY, Month.SEPTEMBER);
    private static final Set<Month> SURELY_WITHDRAWING =
            EnumSet.of(Month.NOVEMBER, Month.DECEMBER, Month.JANUARY, Month.FEBRUARY, Month.MARCH);

    static Seasons of(Facility facility, FactRows rows) {
        return new Seasons(facility, Shutdown.during(GasPeriod.ALWAYS, facility, rows));
    }

    /** The days whose credits a change to a shutdown can put in doubt, or on which it can alter what a clerk has excluded. */
    public static Stream<GasPeriod> reachOf(GasPeriod shutdown, FactRows all) {
        GasPeriod near = shutdown.widenedBy(LONGEST_DAYS);
        return Stream.concat(
                all.during(near, RestrictionFiles.RESTRICTIONS).stream()
                        .filter(restriction -> of(restriction.facility(), all).isOutOfSeason(restriction))
                        .map(restriction -> restriction.time().days()),
                all.during(near, RestrictionCredit.DECISIONS.file()).stream()
                        .map(decision -> decision.month().period()));
    }

    /** True in the direction's own season, and wherever the season is not known. */
    boolean mayBeInSeason(Component direction, GasDay day) {
        return byShutdown(day).or(() -> byCalendar(day)).map(direction::equals).orElse(true);
    }

    private boolean isOutOfSeason(Restriction restriction) {
        return restriction.time().days().days().stream()
                .anyMatch(day ->
                        restriction.directionsCut().stream().anyMatch(direction -> !mayBeInSeason(direction, day)));
    }

    /** By the nearest shutdown, whether the day comes before it or after. */
    private Optional<Component> byShutdown(GasDay day) {
        return shutdowns.stream()
                .filter(shutdown -> shutdown.period().widenedBy(LONGEST_DAYS).contains(day))
                .min(comparing(shutdown -> shutdown.period().span(day.period()).dayCount()
                        - shutdown.period().dayCount()))
                .map(nearest -> day.isAfter(nearest.period().to()) == (nearest.season() == Shutdown.Season.SPRING)
                        ? Component.INJECTION
                        : Component.WITHDRAWAL);
    }

    /** With no shutdown announced. The caverns are offered no reverse service, and so are taken to work both ways all year. */
    private Optional<Component> byCalendar(GasDay day) {
        Month month = day.date().getMonth();
        if (facility == Facility.KAWERNA) {
            return Optional.empty();
        }
        return SURELY_INJECTING.contains(month)
                ? Optional.of(Component.INJECTION)
                : Optional.of(Component.WITHDRAWAL).filter(season -> SURELY_WITHDRAWING.contains(month));
    }
}
