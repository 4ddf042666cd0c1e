package pl.taryfa.web.activities;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.tariff.ActivityKind;

/** The activities on the class path. Nothing in the application names one of their classes. */
public final class Activities {

    private static final List<Activity<?>> INSTALLED = load();

    private Activities() {}

    public static List<Activity<?>> installed() {
        return INSTALLED;
    }

    public static Optional<Activity<?>> find(ActivityKind kind) {
        return INSTALLED.stream().filter(activity -> activity.kind() == kind).findFirst();
    }

    public static Activity<?> of(ActivityKind kind) {
        return find(kind).orElseThrow();
    }

    /** The prices that some activities need and, if they need any, those kept for reference. */
    public static Set<PriceIndex> priceIndicesOf(Set<ActivityKind> kinds) {
        Set<PriceIndex> indices = EnumSet.noneOf(PriceIndex.class);
        kinds.forEach(kind -> indices.addAll(of(kind).priceIndices()));
        if (!indices.isEmpty()) {
            Stream.of(PriceIndex.values()).filter(PriceIndex::isForReference).forEach(indices::add);
        }
        return indices;
    }

    /** The layouts that belong to some activities, without the shared ones. */
    public static Stream<Layout> layoutsOf(Set<ActivityKind> kinds) {
        return kinds.stream().sorted().flatMap(kind -> of(kind).layouts().stream());
    }

    /** The layout of the prices, if some activities need any. */
    public static Stream<Layout> priceLayoutOf(Set<ActivityKind> kinds) {
        return priceIndicesOf(kinds).isEmpty() ? Stream.empty() : Stream.of(PricesFile.FILE.layout());
    }

    /** The activity that has such a layout; empty for a shared one. */
    public static Optional<ActivityKind> ownerOf(Predicate<Layout> layout) {
        return INSTALLED.stream()
                .filter(activity -> activity.layouts().stream().anyMatch(layout))
                .map(Activity::kind)
                .findFirst();
    }

    private static List<Activity<?>> load() {
        List<Activity<?>> found = new ArrayList<>();
        for (Activity<?> activity : ServiceLoader.load(Activity.class, Activities.class.getClassLoader())) {
            found.add(activity);
        }
        found.sort(comparing(Activity::kind));
        return List.copyOf(found);
    }
}
