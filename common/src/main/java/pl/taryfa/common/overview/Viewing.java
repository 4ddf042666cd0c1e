package pl.taryfa.common.overview;

import java.time.LocalDate;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.tariff.TariffSchedule;

/**
 * Who looks at what, and when.
 *
 * @param staff false for a customer, who must be shown nothing of any other contract but totals
 */
public record Viewing(
        String contract, GasMonth month, LocalDate today, boolean staff, TariffSchedule tariffs, Prices prices) {}
