package pl.taryfa.web.access;

import pl.taryfa.common.text.Coded;

/** Each role has one area of the application, and no way into the others. */
public enum Role implements Coded {
    ADMIN("/admin", "/users"),
    CLERK("/office", "/home"),
    CUSTOMER("/portal", "/home");

    private final String area;
    private final String firstPage;

    Role(String area, String firstPage) {
        this.area = area;
        this.firstPage = firstPage;
    }

    public String area() {
        return area;
    }

    String home() {
        return area + firstPage;
    }
}
