package pl.taryfa.transmission.sales;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Map;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.sales.Opening;
import pl.taryfa.common.sales.Plan;
import pl.taryfa.common.sales.Planner;
import pl.taryfa.common.sales.Profile;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointKind;
import pl.taryfa.transmission.points.TariffGroup;

/** Plans at a typical point, or at a known one. */
record BookingPlanner(Map<String, Point> points, Collection<Booking> bookings, TariffSchedule tariffs)
        implements Planner {

    @Override
    public Plan inGroup(String group, Profile profile) {
        Point point = Point.typical(Cells.oneOf(TariffGroup.class).apply(Cells.tidy(group)), PointKind.END_USER);
        return new Planning(point, "", false, time -> true, tariffs).of(profile);
    }

    /** With pressure reduction if the contract's latest booking there has it. */
    @Override
    public Plan at(Place place, String contract, Profile profile, Opening opening) {
        boolean reduction = bookings.stream()
                .filter(booking -> !booking.cancelled()
                        && booking.contract().equals(contract)
                        && booking.point().equals(place.code()))
                .max(comparing((Booking booking) -> booking.period().to()).thenComparing(Booking::pressureReduction))
                .filter(Booking::pressureReduction)
                .isPresent();
        return new Planning(requireNonNull(points.get(place.code())), contract, reduction, opening::admits, tariffs)
                .of(profile);
    }
}
