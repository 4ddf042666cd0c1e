package pl.taryfa.web.pages;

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
}
