package pl.taryfa.transmission.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointKind;
import pl.taryfa.transmission.points.PointsFile;
import pl.taryfa.transmission.points.TariffGroup;

@Entity
@Table(name = "transmission_point")
class StoredPoint {

    @Id
    private String code;

    private String name;

    @Enumerated(EnumType.STRING)
    private TariffGroup tariffGroup;

    @Enumerated(EnumType.STRING)
    private PointKind kind;

    private @Nullable Long stationLimit;
    private @Nullable String pointGroup;
    private @Nullable String storageGroup;

    private long revision;

    protected StoredPoint() {}

    StoredPoint(Point point, long revision) {
        this.code = point.code();
        this.name = point.name();
        this.tariffGroup = point.group();
        this.kind = point.kind();
        this.stationLimit = point.stationLimit().orElse(null);
        this.pointGroup = point.pointGroup().orElse(null);
        this.storageGroup = point.storageGroup().orElse(null);
        this.revision = revision;
    }

    Point toPoint() {
        return new Point(
                code,
                name,
                tariffGroup,
                kind,
                Optional.ofNullable(stationLimit),
                Optional.ofNullable(pointGroup),
                Optional.ofNullable(storageGroup));
    }

    Version toVersion() {
        return new Version(revision, code, new LaidOut(PointsFile.LAYOUT, PointsFile.written(toPoint())));
    }
}
