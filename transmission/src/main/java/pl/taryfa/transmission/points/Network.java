package pl.taryfa.transmission.points;

import static pl.taryfa.common.facts.Columns.POINT;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;

/** The points that other files may refer to: those stored, and those that came with the same upload. */
public final class Network {

    private final Map<String, Point> points;
    private final Register register;

    public Network(Map<String, Point> known, Map<String, Point> uploaded, Table pointsTable) {
        points = new HashMap<>(known);
        points.putAll(uploaded);
        register = pointsTable.register(points.keySet(), "point.unknown");
    }

    public Register register() {
        return register;
    }

    public Optional<Point> find(String code) {
        return Optional.ofNullable(points.get(code));
    }

    /** A check that a row's point, if it is known, is of some kind. The message gets the point's code. */
    public Consumer<Row> requiring(Predicate<Point> kind, String otherwiseKey) {
        Predicate<Point> otherKind = kind.negate();
        return row -> {
            if (find(row.get(POINT)).filter(otherKind).isPresent()) {
                row.fault(POINT, otherwiseKey, row.get(POINT));
            }
        };
    }

    public Consumer<Row> physical() {
        return requiring(Point::isPhysical, "point.not-physical");
    }

    public Consumer<Row> physicalEntry() {
        return requiring(Point::isPhysicalEntry, "point.not-an-entry");
    }

    public Consumer<Row> physicalExit() {
        return requiring(Point::isPhysicalExit, "point.not-an-exit");
    }
}
