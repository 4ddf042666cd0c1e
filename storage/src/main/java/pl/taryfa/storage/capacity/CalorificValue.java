package pl.taryfa.storage.capacity;

import java.math.BigDecimal;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;

/** The gross calorific value, in kWh/m³, of the gas that a facility took in and gave out on some days. */
public record CalorificValue(
        Facility facility, GasPeriod period, Optional<BigDecimal> injected, Optional<BigDecimal> withdrawn) {

    /** Volume and injection follow the gas injected, and withdrawal the gas withdrawn. */
    public Optional<BigDecimal> governing(Component capacity) {
        return capacity == Component.WITHDRAWAL ? withdrawn : injected;
    }
}
