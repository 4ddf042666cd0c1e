package pl.taryfa.web.invoices;

import java.math.BigDecimal;
import java.util.List;

/**
 * One line's move from one run to the next, where something other than data is known to have moved it. It is stored as JSON
 * with each later bill, until a document takes the line.
 *
 * @param line the key of its subject
 * @param billed what the month's documents had for it then
 */
public record Repricing(List<String> line, BigDecimal billed, BigDecimal from, BigDecimal to, Cause cause) {

    /** All that changed between the two runs. */
    public enum Cause {
        BUILD(Reason.CALCULATION_CORRECTED),
        BUILD_OR_DATA(Reason.RECALCULATED),
        READING(Reason.TARIFF_READING),
        READING_OR_DATA(Reason.RECALCULATED),
        TARIFF(Reason.TARIFF),
        DECISION(Reason.DOUBT_DECIDED);

        private final Reason reason;

        Cause(Reason reason) {
            this.reason = reason;
        }

        Reason reason() {
            return reason;
        }

        /** True if a line that first appears with it is surely its doing. A decision only brings back a line that data gave. */
        boolean givesRiseToLines() {
            return this == BUILD || this == READING || this == TARIFF;
        }

        boolean isUpgrade() {
            return this == BUILD || this == BUILD_OR_DATA;
        }
    }
}
