package pl.taryfa.transmission.points;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.table.Register;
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
}
