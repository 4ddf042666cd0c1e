package pl.taryfa.web.access;

import pl.taryfa.common.text.Coded;

/** What a customer's user may do in the portal. Each includes those before it. */
public enum Mandate implements Coded {
    VIEWER,
    /** Orders, resells, and answers the operator's questions. */
    ORDERER,
    /** Invites colleagues, and manages their accounts. */
    ADMINISTRATOR;

    public boolean includes(Mandate other) {
        return compareTo(other) >= 0;
    }

    public String authority() {
        return "MANDATE_" + name();
    }
}
