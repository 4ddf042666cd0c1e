package pl.taryfa.storage.intraday;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.storage.capacity.Holding;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;

/**
 * An hour in which more was nominated than both the capacity held and the forecast allowed, in MWh.
 *
 * @param capacity that ordered or, if a high calorific value made it more, that (5.1.12)
 */
public record IntradayHour(
        GasHour hour,
        Component direction,
        BigDecimal nominated,
        BigDecimal capacity,
        boolean extended,
        Optional<BigDecimal> forecast) {

    /** Those of a contract's month at a facility, in the order of time. Days without a tariff are left out. */
    public static List<IntradayHour> of(ContractFacts facts, Facility facility) {
        var holding = new Holding(facts.rows(), facts.contract(), facility, facts.tariffs());
        return facts.inMonth(NominationsFile.FILE).stream()
                .filter(nomination -> nomination.facility() == facility)
                .sorted(comparing((Nomination nomination) -> nomination.hour().day())
                        .thenComparing(nomination -> nomination.hour().number()))
                .flatMap(nomination -> nomination.nominated().keySet().stream()
                        .flatMap(direction -> of(nomination, direction, holding).stream()))
                .filter(hour -> hour.excess().signum() > 0)
                .toList();
    }

    /** What could be nominated at no charge. */
    public BigDecimal free() {
        return forecast.map(capacity::max).orElse(capacity);
    }

    public BigDecimal excess() {
        return nominated.subtract(free());
    }

    private static Optional<IntradayHour> of(Nomination nomination, Component direction, Holding holding) {
        GasDay day = nomination.hour().day();
        return holding.ordered(direction, day).map(ordered -> {
            Optional<BigDecimal> extended =
                    holding.adjusted(direction, day).filter(adjusted -> adjusted.compareTo(ordered) > 0);
            return new IntradayHour(
                    nomination.hour(),
                    direction,
                    requireNonNull(nomination.nominated().get(direction)),
                    extended.orElse(ordered),
                    extended.isPresent(),
                    Optional.ofNullable(nomination.forecast().get(direction)));
        });
    }
}
