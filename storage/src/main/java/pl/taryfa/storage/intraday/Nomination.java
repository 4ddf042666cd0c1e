package pl.taryfa.storage.intraday;

import java.math.BigDecimal;
import java.util.Map;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;

/**
 * One hour's approved nomination, in MWh by direction.
 *
 * @param forecast what the operator's three-day forecast allowed
 */
public record Nomination(
        String contract,
        Facility facility,
        GasHour hour,
        Map<Component, BigDecimal> nominated,
        Map<Component, BigDecimal> forecast)
        implements OfContract {}
