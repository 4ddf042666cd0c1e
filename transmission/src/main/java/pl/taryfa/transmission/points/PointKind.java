package pl.taryfa.transmission.points;

import java.util.List;
import pl.taryfa.common.text.Coded;

/** What lies on the other side of a point. */
public enum PointKind implements Coded {
    BORDER("graniczny"),
    DISTRIBUTION("dystrybucja"),
    STORAGE("magazyn"),
    LNG("terminal"),
    END_USER("odbiorca końcowy"),
    PRODUCTION("wydobycie"),
    /** A trading point, with no capacity and no meter. */
    VIRTUAL("wirtualny");

    private final String polish;

    PointKind(String polish) {
        this.polish = polish;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish);
    }
}
