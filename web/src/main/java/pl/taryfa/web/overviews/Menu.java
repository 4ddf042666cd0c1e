package pl.taryfa.web.overviews;

import java.util.List;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.activities.Activities;

/** Where a user finds the contracts of each activity that it has anything to do with. */
record Menu(Role role, List<ActivityKind> activities) {

    record Item(String href, String key) {}

    public List<Item> items() {
        return activities.stream().map(this::itemOf).toList();
    }

    public boolean hasPoints() {
        return activities.stream().map(Activities::of).anyMatch(Activity::hasPoints);
    }

    public Item itemOf(ActivityKind activity) {
        return Activities.of(activity).hasPoints()
                ? new Item(role.area() + "/points", "points.title")
                : new Item(role.area() + "/overviews/" + activity.code(), "overview-menu." + activity.code());
    }
}
