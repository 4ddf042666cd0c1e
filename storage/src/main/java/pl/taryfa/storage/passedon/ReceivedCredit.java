package pl.taryfa.storage.passedon;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.money.Money;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;

/**
 * A credit that the storage operator got from the transmission operator, for restricting a facility's connection.
 *
 * @param period the gas days of that restriction, within one month, whose fee the credit lowers
 * @param forInjection B_z, for the exit to the facility; {@code forWithdrawal} is B_o, for the entry from it
 * @param notified when the customers were told (7.3.2)
 */
public record ReceivedCredit(
        String code,
        Facility facility,
        GasPeriod period,
        Money forInjection,
        Money forWithdrawal,
        LocalDate received,
        Optional<LocalDate> notified) {

    /** Those for which it has an amount. */
    public List<Component> directions() {
        return Component.DIRECTIONS.stream()
                .filter(direction -> !amountFor(direction).isZero())
                .toList();
    }

    Money amountFor(Component direction) {
        return direction == Component.INJECTION ? forInjection : forWithdrawal;
    }
}
