package pl.taryfa.web.pages;

import java.util.Map;
import java.util.TreeMap;
import pl.taryfa.common.tariff.ActivityKind;

/** The addresses of the records that many pages lead to. A code goes into the query, since it may hold a slash. */
public final class Links {
    private Links() {}

    public static String customer(String code) {
        return Address.of("/office/customers/record", "code", code);
    }

    /** In the back office or in the portal. */
    public static String contract(String area, String code) {
        return Address.of(area + "/contracts/record", "code", code);
    }

    public static String site(ActivityKind activity, String code) {
        return Address.of("/office/capacity/" + activity.code(), "code", code);
    }

    public static String caseNumbered(String area, String number) {
        return Address.of(area + "/cases/record", "number", number);
    }

    public static String announcement(String area, String number) {
        return Address.of(area + "/cases/breaks/record", "number", number);
    }

    /** One of an activity's own pages. */
    public static String overview(String area, ActivityKind activity, Map<String, String> query) {
        return area + "/overviews/" + activity.code() + Address.query(new TreeMap<>(query));
    }
}
