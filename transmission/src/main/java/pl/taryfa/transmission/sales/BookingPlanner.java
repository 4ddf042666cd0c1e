package pl.taryfa.transmission.sales;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.sales.Opening;
import pl.taryfa.common.sales.Plan;
import pl.taryfa.common.sales.Planner;
import pl.taryfa.common.sales.Profile;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointKind;
import pl.taryfa.transmission.points.TariffGroup;

/** Plans at a typical point, or at a known one. */
record BookingPlanner(Map<String, Point> points, TariffSchedule tariffs) implements Planner {

    @Override
    public Plan inGroup(String group, Profile profile) {
        Point point = Point.typical(Cells.oneOf(TariffGroup.class).apply(Cells.tidy(group)), PointKind.END_USER);
        return new Planning(point, "", time -> true, tariffs).of(profile);
    }

    @Override
    public Plan at(Place place, String contract, Profile profile, Opening opening) {
        return new Planning(requireNonNull(points.get(place.code())), contract, opening::admits, tariffs).of(profile);
    }
}
