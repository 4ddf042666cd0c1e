package pl.taryfa.transmission.points;

import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.activity.Comparison;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.table.WrittenRow;

/** The layout of points.csv. */
public final class PointsFile {

    private static final Column<String> POINT = Column.required("point", Cells::code);
    private static final Column<String> NAME = Column.required("name", Cells::text);
    private static final Column<TariffGroup> GROUP = Column.required("group", Cells.oneOf(TariffGroup.class));
    private static final Column<PointKind> KIND = Column.required("kind", Cells.oneOf(PointKind.class));
    private static final Column<Long> STATION_LIMIT = Column.optional("station_limit_kwh_h", Cells::whole);
    private static final Column<String> POINT_GROUP = Column.optional("point_group", Cells::code);

    public static final Layout LAYOUT = Layout.of("points.csv", POINT, NAME, GROUP, KIND, STATION_LIMIT, POINT_GROUP);

    public static final Comparison<Point> COMPARISON = new Comparison<>(LAYOUT, PointsFile::written);

    private PointsFile() {}

    public static Map<String, Point> read(Table table) {
        return table.checking(PointsFile::checkGroup)
                .checking(PointsFile::checkLimit)
                .byCode(POINT, PointsFile::point);
    }

    private static Point point(Row row) {
        return new Point(
                row.get(POINT),
                row.get(NAME),
                row.get(GROUP),
                row.get(KIND),
                row.find(STATION_LIMIT),
                row.find(POINT_GROUP));
    }

    private static WrittenRow written(Point point) {
        return new WrittenRow()
                .with(NAME, point.name())
                .with(GROUP, point.group())
                .with(KIND, point.kind())
                .with(STATION_LIMIT, point.stationLimit())
                .with(POINT_GROUP, point.pointGroup());
    }

    private static void checkGroup(Row row) {
        if (row.find(POINT_GROUP).isEmpty()) {
            return;
        }
        if (row.get(GROUP).isEntry()) {
            row.fault(POINT_GROUP, "point.group-of-entries");
        } else if (row.get(KIND) != PointKind.DISTRIBUTION) {
            row.warn(POINT_GROUP, "point.group-not-distribution");
        }
    }

    private static void checkLimit(Row row) {
        if (row.find(STATION_LIMIT).equals(Optional.of(0L))) {
            row.fault(STATION_LIMIT, "point.zero-limit");
        }
    }
}
