package pl.taryfa.transmission.services;

import pl.taryfa.common.text.Coded;
import pl.taryfa.transmission.tariff.Clause;

/** What the operator can be asked or made to do. */
public enum ServiceKind implements Coded {
    SUSPENSION(Clause.SUSPENSION),
    SUSPENSION_REVOKED(Clause.SUSPENSION_REVOKED),
    RESUMPTION(Clause.RESUMPTION),
    METER_CHECK(Clause.METER_CHECK),
    QUALITY_TEST(Clause.QUALITY_TEST),
    LABORATORY(Clause.LABORATORY),
    AGREED(Clause.AGREED_SERVICE),
    SEALS(Clause.SEALS),
    METER_REPLACEMENT(Clause.METER_REPLACEMENT);

    private final Clause clause;

    ServiceKind(Clause clause) {
        this.clause = clause;
    }

    Clause clause() {
        return clause;
    }

    boolean hasFlatFee() {
        return this == SUSPENSION || this == SUSPENSION_REVOKED || this == RESUMPTION;
    }

    /** Who pays for these depends on what they found. */
    boolean isTest() {
        return this == METER_CHECK || this == QUALITY_TEST || this == LABORATORY;
    }
}
