package pl.taryfa.regasification.days;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.prices.Price;

/**
 * One contract's gas day, in kWh.
 *
 * @param stock at the day's end, if the terminal states it
 * @param least and {@code most}: the band of its storage programme
 */
public record TerminalDay(
        String contract,
        GasDay day,
        long sendOut,
        long unloaded,
        Optional<Long> stock,
        Optional<Long> least,
        Optional<Long> most)
        implements OfContract {

    /** What is kept back from the day's cargo as fuel (4.3.1), to whole kWh (1.5). */
    public long deduction(Price wzl) {
        return wzl.value()
                .multiply(BigDecimal.valueOf(unloaded))
                .movePointLeft(2)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }
}
