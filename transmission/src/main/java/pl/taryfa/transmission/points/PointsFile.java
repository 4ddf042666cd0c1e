package pl.taryfa.transmission.points;

import static pl.taryfa.common.facts.Columns.POINT;

import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.facts.Comparison;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.table.WrittenRow;

/** The layout of points.csv. */
public final class PointsFile {

    private static final Column<String> NAME = Column.required("name", Format.TEXT);
    private static final Column<TariffGroup> GROUP = Column.required("group", Format.oneOf(TariffGroup.class));
    private static final Column<PointKind> KIND = Column.required("kind", Format.oneOf(PointKind.class, "point-kind"));
    private static final Column<Long> STATION_LIMIT = Column.optional("station_limit_kwh_h", Format.WHOLE);
    private static final Column<String> POINT_GROUP = Column.optional("point_group", Format.CODE);

    private static final Column<String> STORAGE_GROUP = Column.optional("storage_group", Format.CODE);

    public static final Layout LAYOUT =
            Layout.of("points.csv", POINT, NAME, GROUP, KIND, STATION_LIMIT, POINT_GROUP, STORAGE_GROUP);
    public static final Comparison<Point> COMPARISON = Comparison.undated(LAYOUT, PointsFile::written, NAME);

    private PointsFile() {}

    public static Map<String, Point> read(Table table) {
        return table.checking(PointsFile::checkGroup)
                .checking(PointsFile::checkLimit)
                .checking(PointsFile::checkStorage)
                .checking(row -> row.allow(STORAGE_GROUP, row.get(KIND) == PointKind.STORAGE, KIND))
                .byKey(PointsFile::point);
    }

    private static Point point(Row row) {
        return new Point(
                row.get(POINT),
                row.get(NAME),
                row.get(GROUP),
                row.get(KIND),
                row.find(STATION_LIMIT),
                row.find(POINT_GROUP),
                row.find(STORAGE_GROUP));
    }

    public static WrittenRow written(Point point) {
        return new WrittenRow()
                .with(POINT, point.code())
                .with(NAME, point.name())
                .with(GROUP, point.group())
                .with(KIND, point.kind())
                .with(STATION_LIMIT, point.stationLimit())
                .with(POINT_GROUP, point.pointGroup())
                .with(STORAGE_GROUP, point.storageGroup());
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

    /** The group sets the rate and the kind decides on overruns and rebates, so a slip in either costs money. */
    private static void checkStorage(Row row) {
        TariffGroup group = row.get(GROUP);
        boolean ofStorage = group == TariffGroup.E_ENTRY_STORAGE || group == TariffGroup.E_EXIT_STORAGE;
        if (group.area() == Area.E && ofStorage != (row.get(KIND) == PointKind.STORAGE)) {
            row.warn(KIND, "point.storage-mismatch", group.code());
        }
    }
}
