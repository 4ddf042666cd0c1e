package pl.taryfa.regasification.fuel;

import static java.util.Comparator.naturalOrder;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.text.Coded;

/**
 * How far the settlement of one user's year has got.
 *
 * @param notified when the user got the operator's notice (4.3.4)
 * @param hasTransmissionContract with one, a surplus can only be collected (4.3.3.1)
 * @param collected and {@code supplied}: the kWh that the user took and gave on the day of the handover
 */
public record FuelSettlement(
        String contract,
        int year,
        LocalDate notified,
        boolean hasTransmissionContract,
        Optional<Choice> choice,
        Optional<LocalDate> handedOver,
        long collected,
        long supplied)
        implements OfContract {

    public enum Method implements Coded {
        IN_KIND("w naturze"),
        PAYMENT("zapłata");

        private final String polish;

        Method(String polish) {
            this.polish = polish;
        }

        @Override
        public List<String> aliases() {
            return List.of(polish);
        }
    }

    public record Choice(Method method, LocalDate date) {}

    public long netCollected() {
        return collected - supplied;
    }

    /** The day in whose month it is billed, if it is to be paid for. */
    public Optional<GasDay> paymentDay() {
        return choice.filter(chosen -> chosen.method() == Method.PAYMENT).map(chosen -> new GasDay(chosen.date()));
    }

    /** From the notice to its last step. */
    GasPeriod days() {
        LocalDate last = Stream.concat(choice.map(Choice::date).stream(), handedOver.stream())
                .max(naturalOrder())
                .orElse(notified);
        return GasPeriod.of(notified, last);
    }
}
