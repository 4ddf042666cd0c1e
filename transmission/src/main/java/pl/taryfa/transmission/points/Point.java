package pl.taryfa.transmission.points;

import java.util.Optional;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.prices.Area;

/**
 * An entry or exit point.
 *
 * @param stationLimit the most that its station can pass, in kWh/h (4.1.16)
 * @param pointGroup the group of exits whose capacity is pooled with it (4.1.17)
 * @param storageGroup the group of storage facilities that it serves, for the green-gas rebate (4.1.29.2)
 */
public record Point(
        String code,
        String name,
        TariffGroup group,
        PointKind kind,
        Optional<Long> stationLimit,
        Optional<String> pointGroup,
        Optional<String> storageGroup) {

    /** Any point of a group and kind, for a price that is asked without naming one. */
    public static Point typical(TariffGroup group, PointKind kind) {
        return new Point(group.code(), group.code(), group, kind, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Only there is pressure reduced on request (8.2.1). */
    public boolean feedsRecipient() {
        return !group.isEntry() && (kind == PointKind.END_USER || kind == PointKind.DISTRIBUTION);
    }

    public Area area() {
        return group.area();
    }

    public boolean isPhysical() {
        return kind != PointKind.VIRTUAL;
    }

    public boolean isPhysicalEntry() {
        return isPhysical() && group.isEntry();
    }

    public boolean isPhysicalExit() {
        return isPhysical() && !group.isEntry();
    }

    /** An entry from storage or from a distribution system (2.13), where no overrun is charged. */
    public boolean isIntersystemEntry() {
        return group.isEntry() && (kind == PointKind.STORAGE || kind == PointKind.DISTRIBUTION);
    }

    public Place place() {
        return new Place(code, name, group.code());
    }
}
