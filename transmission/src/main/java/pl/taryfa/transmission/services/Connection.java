package pl.taryfa.transmission.services;

import java.math.BigDecimal;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Coded;
import pl.taryfa.transmission.points.ContractFact;
import pl.taryfa.transmission.tariff.Clause;

/**
 * Work on a connection, billed in the month in which it was completed.
 *
 * @param agreed the day on which the connection agreement was made, whose tariff applies (7.11)
 * @param share the percentage of the outlay that this tariff charged, for an agreement older than the tariffs at hand
 */
public record Connection(
        String code,
        String contract,
        Optional<String> point,
        Kind kind,
        Optional<GasDay> agreed,
        GasDay completed,
        Money outlay,
        Optional<BigDecimal> share)
        implements ContractFact {

    public enum Kind implements Coded {
        NEW(Clause.CONNECTION_NEW),
        ENLARGED(Clause.CONNECTION_ENLARGED),
        REBUILT(Clause.CONNECTION_REBUILT),
        METER_CHANGED(Clause.CONNECTION_METER_CHANGED),
        METER_ADAPTED(Clause.CONNECTION_METER_ADAPTED);

        private final Clause clause;

        Kind(Clause clause) {
            this.clause = clause;
        }

        Clause clause() {
            return clause;
        }

        /** These pay the connection fee proper (7.2, 7.4, 7.6); the others pay the outlay as it is. */
        boolean isUnderAgreement() {
            return this == NEW || this == ENLARGED;
        }
    }
}
