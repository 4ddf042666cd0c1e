package pl.taryfa.common.tariff;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pl.taryfa.common.text.Coded;

/** The licensed activities. Each has its own seller, tariff and invoice series. */
public enum ActivityKind implements Coded {
    TRANSMISSION("przesył", "PRZ"),
    REGASIFICATION("regazyfikacja", "LNG"),
    STORAGE("magazynowanie", "MAG");

    private final String polish;
    private final String series;

    ActivityKind(String polish, String series) {
        this.polish = polish;
        this.series = series;
    }

    public static Set<ActivityKind> all() {
        return EnumSet.allOf(ActivityKind.class);
    }

    /** The letters that start its invoice numbers. */
    public String series() {
        return series;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish);
    }
}
