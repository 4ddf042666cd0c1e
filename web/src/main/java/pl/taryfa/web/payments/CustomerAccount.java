package pl.taryfa.web.payments;

import java.util.Map;
import java.util.TreeMap;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.Address;

/** What one customer and one activity's operator owe each other. */
public record CustomerAccount(ActivityKind activity, String customer) {
    public boolean isVisibleTo(SignedIn user) {
        return user.activities().contains(activity)
                && user.customer().map(customer::equals).orElse(true);
    }

    /** The address of a page about it. */
    public String at(String path) {
        return path + Address.query(new TreeMap<>(Map.of("activity", activity.name(), "customer", customer)));
    }

    public String page(String area) {
        return at(area + "/payments/account");
    }
}
