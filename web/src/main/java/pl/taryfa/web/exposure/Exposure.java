package pl.taryfa.web.exposure;

import pl.taryfa.common.money.Money;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Text;

/**
 * What the operator stands to lose on a contract, with VAT. It informs the clerk, and bars nothing.
 *
 * @param unbilled the booked fees of the last month and of this one, unless they are invoiced
 * @param ahead those of the dearest month still to come, as far as there are tariffs
 * @param security all that is valid today
 * @param partial true if it leaves out something held that no tariff prices yet in any month
 */
public record Exposure(Money unpaid, Money unbilled, Money ahead, Money security, boolean partial) {
    public Money total() {
        return unpaid.plus(unbilled).plus(ahead);
    }

    /** Negative if the security falls short. */
    public Money headroom() {
        return security.minus(total());
    }

    public Value.State standing() {
        if (!headroom().isNegative()) {
            return partial
                    ? new Value.State(Text.of("exposure.partial"), Value.Tone.WARNING)
                    : new Value.State(Text.of("exposure.covered"), Value.Tone.MET);
        }
        return security.isZero()
                ? new Value.State(Text.of("exposure.unsecured"), Value.Tone.WARNING)
                : new Value.State(Text.of("exposure.short"), Value.Tone.OVERDUE);
    }
}
