package pl.taryfa.web.activities;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.prices.PriceIndex;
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

    /** The prices that some activities need. */
    public static Set<PriceIndex> priceIndicesOf(Set<ActivityKind> kinds) {
        return kinds.stream().flatMap(kind -> of(kind).priceIndices().stream()).collect(toSet());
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
