package pl.taryfa.storage.orders;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.storage.tariff.Facility;
import pl.taryfa.storage.tariff.Form;
import pl.taryfa.storage.tariff.TariffGroup;
import pl.taryfa.storage.tariff.Term;

/** The periods for which each term can be ordered: those of the tariff's definitions, and of the footnotes to 3.2. */
record Periods(TariffVersion tariff) {
    private static final Parameter YEAR_FIRST_MONTH = Parameter.month("storage-year-first-month");
    private static final Parameter YEAR_FIRST_DAY =
            Parameter.count("storage-year-first-day", Unit.NONE).upTo(28);
    private static final Parameter STORAGE_YEARS = byFacility("storage-years");
    private static final Parameter STORAGE_YEARS_UNBUNDLED = byFacility("storage-years-unbundled");
    private static final Parameter TWELVE_MONTHS = byFacility("twelve-month-terms");
    private static final Parameter TWELVE_MONTHS_UNBUNDLED = byFacility("twelve-month-terms-unbundled");
    private static final Parameter MONTHS = Parameter.count("monthly-term-months", Unit.NONE);
    static final List<Parameter> PARAMETERS = List.of(
            YEAR_FIRST_MONTH,
            YEAR_FIRST_DAY,
            STORAGE_YEARS,
            STORAGE_YEARS_UNBUNDLED,
            TWELVE_MONTHS,
            TWELVE_MONTHS_UNBUNDLED,
            MONTHS);

    /** The period allowed whose two ends are closest to the order's, which is its own if that fits. */
    Optional<GasPeriod> nearestTo(Order order) {
        GasPeriod wanted = order.period();
        return allowedAround(order.term(), order.group(), wanted.from().date())
                .min(comparing(period -> distance(period.from(), wanted.from()) + distance(period.to(), wanted.to())));
    }

    /** Those that start on or near a day. */
    Stream<GasPeriod> allowedAround(Term term, TariffGroup group, LocalDate from) {
        List<LocalDate> monthStarts =
                List.of(from.withDayOfMonth(1), from.withDayOfMonth(1).plusMonths(1));
        boolean unbundled = group.form() == Form.UNBUNDLED;
        return switch (term) {
            case LONG ->
                Stream.concat(
                        multiples(
                                yearStartsAround(from),
                                Period.ofYears(1),
                                tariff.count(unbundled ? STORAGE_YEARS_UNBUNDLED : STORAGE_YEARS, group.facility())),
                        multiples(
                                monthStarts,
                                Period.ofYears(1),
                                tariff.count(unbundled ? TWELVE_MONTHS_UNBUNDLED : TWELVE_MONTHS, group.facility())));
            case MONTHLY -> multiples(monthStarts, Period.ofMonths(1), tariff.count(MONTHS));
            case WEEKLY -> Term.WEEKLY_LENGTHS.stream().map(days -> GasPeriod.of(from, from.plusDays(days - 1L)));
            case DAILY -> Stream.of(GasPeriod.of(from, from));
        };
    }

    private List<LocalDate> yearStartsAround(LocalDate date) {
        LocalDate start = date.withDayOfYear(1)
                .plusMonths(tariff.count(YEAR_FIRST_MONTH) - 1L)
                .plusDays(tariff.count(YEAR_FIRST_DAY) - 1L);
        return List.of(start.minusYears(1), start, start.plusYears(1));
    }

    private static Stream<GasPeriod> multiples(List<LocalDate> starts, Period length, int most) {
        return starts.stream()
                .flatMap(start -> IntStream.rangeClosed(1, most)
                        .mapToObj(count -> GasPeriod.of(
                                start, start.plus(length.multipliedBy(count)).minusDays(1))));
    }

    private static long distance(GasDay one, GasDay other) {
        return Math.abs(ChronoUnit.DAYS.between(one.date(), other.date()));
    }

    private static Parameter byFacility(String name) {
        return Parameter.count(name, Unit.NONE, Facility.values());
    }
}
