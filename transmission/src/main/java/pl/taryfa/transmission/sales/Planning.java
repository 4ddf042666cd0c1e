package pl.taryfa.transmission.sales;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Plan;
import pl.taryfa.common.sales.Profile;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Basis;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.capacity.CapacityFee;
import pl.taryfa.transmission.capacity.PressureReduction;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.transfers.Allotment;
import pl.taryfa.transmission.usage.Holding;

/**
 * Plans one contract's firm bookings at one point, at the prices that the bill would use.
 *
 * @param reduction whether they come with pressure reduction, whose fee has no multiplier and so favours short products
 * @param open tells the terms that can be booked
 */
record Planning(Point point, String contract, boolean reduction, Predicate<TimeRange> open, TariffSchedule tariffs) {

    Plan of(Profile profile) {
        List<GasDay> needed = profile.peaks().keySet().stream()
                .filter(day -> profile.peakIn(day.period()) > 0)
                .toList();
        GasPeriod.runs(new TreeSet<>(needed)).forEach(tariffs::requireCovering);
        List<GasPeriod> years = termsOf(Product.YEARLY, needed).toList();
        boolean comparable = years.stream().allMatch(this::canBeBooked);
        return new Plan(
                TermTree.cheapest(profile, this::priceOfOne).stream()
                        .map(choice -> deal(choice.product(), choice.period(), choice.capacity()))
                        .toList(),
                comparable
                        ? years.stream()
                                .map(year -> deal(Product.YEARLY, year, profile.peakIn(year)))
                                .toList()
                        : List.of(),
                Stream.concat(unpriced(needed), comparable ? partial(years, profile) : Stream.empty())
                        .toList());
    }

    private Stream<Text> unpriced(List<GasDay> needed) {
        return Stream.of(Product.YEARLY, Product.QUARTERLY, Product.MONTHLY)
                .flatMap(product -> termsOf(product, needed)
                        .filter(term -> open.test(term.times()) && !canBeBooked(term))
                        .map(term -> Text.of("plan.unpriced." + product.code(), term)));
    }

    /** Against a whole year's price, a profile for part of one shows a saving that holds only if nothing flows in the rest. */
    private static Stream<Text> partial(List<GasPeriod> years, Profile profile) {
        return years.stream()
                .filter(year -> !profile.period().contains(year))
                .map(year -> Text.of("plan.part-year", year));
    }

    private boolean canBeBooked(GasPeriod term) {
        return open.test(term.times())
                && term.days().stream().allMatch(day -> tariffs.find(day).isPresent());
    }

    private Optional<BigFraction> priceOfOne(Product product, GasPeriod term) {
        if (!canBeBooked(term)) {
            return Optional.empty();
        }
        Allotment one = Allotment.of(booking(product, term, 1));
        return term.months().stream()
                .map(month -> Holding.of(one.during(month.period()), point, month))
                .map(holding ->
                        CapacityFee.unrounded(holding, tariffs).add(PressureReduction.unrounded(holding, tariffs)))
                .reduce(BigFraction::add);
    }

    private Deal deal(Product product, GasPeriod term, long capacity) {
        return new BookingDeals(tariffs).of(booking(product, term, capacity), point);
    }

    private Booking booking(Product product, GasPeriod term, long capacity) {
        return new Booking(
                Deal.UNNUMBERED,
                contract,
                point.code(),
                product,
                Basis.FIRM,
                term,
                1,
                capacity,
                Optional.empty(),
                BigDecimal.ZERO,
                reduction,
                false,
                false);
    }

    private static Stream<GasPeriod> termsOf(Product product, List<GasDay> days) {
        return days.stream().flatMap(day -> product.termAround(day).stream()).distinct();
    }
}
