package pl.taryfa.transmission.quality;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;

/**
 * What the gas at a point was like on one gas day. Anything may be unmeasured.
 *
 * @param calorificValue in kWh/m³
 * @param dewPoint of water, in °C
 * @param consent whether a low calorific value was accepted in writing (5.3.5)
 */
public record Sample(
        String point,
        GasDay day,
        Optional<BigDecimal> calorificValue,
        Map<Impurity, BigDecimal> impurities,
        Optional<BigDecimal> dewPoint,
        boolean consent) {}
