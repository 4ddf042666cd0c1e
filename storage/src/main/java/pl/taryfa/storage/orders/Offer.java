package pl.taryfa.storage.orders;

import static java.util.Comparator.comparing;
import static java.util.function.Function.identity;
import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Form;
import pl.taryfa.storage.tariff.StorageTariff;
import pl.taryfa.storage.tariff.TariffGroup;
import pl.taryfa.storage.tariff.Term;

/** What one version of the tariff sells (3.2, 3.3), and every way in which an order misses that. */
public record Offer(StorageTariff tariff) {

    public static final List<Parameter> PARAMETERS = Stream.of(
                    Stream.of(Term.values()).map(Offer::offered),
                    Component.DIRECTIONS.stream().flatMap(direction -> Stream.of(least(direction), most(direction))),
                    Periods.PARAMETERS.stream())
            .flatMap(identity())
            .toList();

    public boolean fits(Order order) {
        return misfits(order).isEmpty();
    }

    List<Term> termsOf(TariffGroup group) {
        return Stream.of(Term.values())
                .filter(term -> tariff.version().isOn(offered(term), group))
                .toList();
    }

    List<Misfit> misfits(Order order) {
        return Stream.of(ofTerm(order), ofPeriod(order), ofVolume(order), ofRanges(order))
                .flatMap(identity())
                .toList();
    }

    private Stream<Misfit> ofTerm(Order order) {
        if (!order.group().exists()) {
            return Stream.empty();
        }
        Optional<Term> nearest =
                termsOf(order.group()).stream().min(comparing(term -> Math.abs(term.compareTo(order.term()))));
        if (nearest.equals(Optional.of(order.term()))) {
            return Stream.empty();
        }
        String clause = tariff.version().clauseOf(offered(order.term()), order.group());
        return Stream.of(new Misfit(
                OrderColumns.TERM,
                "storage-offer.term." + nearest.map(Term::code).orElse("none"),
                order.group().code(),
                clause));
    }

    private Stream<Misfit> ofPeriod(Order order) {
        return new Periods(tariff.version())
                        .nearestTo(order)
                        .filter(nearest -> !nearest.equals(order.period()))
                        .map(nearest -> new Misfit(
                                nearest.from().equals(order.period().from()) ? TO_DAY : FROM_DAY,
                                "storage-offer.period." + order.term().code(),
                                nearest))
                        .stream();
    }

    private Stream<Misfit> ofVolume(Order order) {
        BigDecimal volume = order.amount(Component.VOLUME);
        BigDecimal step = tariff.volumeStep();
        if (volume.remainder(step).signum() == 0) {
            return Stream.empty();
        }
        BigDecimal below = steps(volume, RoundingMode.DOWN).multiply(step);
        BigDecimal above = steps(volume, RoundingMode.UP).multiply(step);
        return Stream.of(
                below.compareTo(above) == 0
                        ? new Misfit(OrderColumns.VOLUME, "storage-offer.least-volume", plain(step))
                        : new Misfit(
                                OrderColumns.VOLUME, "storage-offer.volume", plain(step), plain(below), plain(above)));
    }

    /** A volume that does not fit is taken as the nearest that does. */
    private Stream<Misfit> ofRanges(Order order) {
        if (order.group().form() != Form.FLEXIBLE
                || !order.group().exists()
                || !order.amounts().containsKey(Component.VOLUME)) {
            return Stream.empty();
        }
        BigDecimal steps = steps(order.amount(Component.VOLUME), RoundingMode.HALF_UP);
        return Component.DIRECTIONS.stream()
                .filter(order.amounts()::containsKey)
                .flatMap(direction -> ofRange(order, direction, steps).stream());
    }

    private Optional<Misfit> ofRange(Order order, Component direction, BigDecimal steps) {
        TariffVersion version = tariff.version();
        BigDecimal least = version.number(least(direction), order.group()).multiply(steps);
        BigDecimal most = version.number(most(direction), order.group()).multiply(steps);
        BigDecimal nearest = order.amount(direction).max(least).min(most);
        if (nearest.compareTo(order.amount(direction)) == 0) {
            return Optional.empty();
        }
        return Optional.of(new Misfit(
                OrderColumns.of(direction),
                "storage-offer.range",
                plain(steps.multiply(tariff.volumeStep())),
                plain(least),
                plain(most),
                plain(nearest),
                version.name(),
                version.clauseOf(most(direction), order.group())));
    }

    private BigDecimal steps(BigDecimal volume, RoundingMode rounding) {
        return volume.divide(tariff.volumeStep(), 0, rounding).max(BigDecimal.ONE);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static Parameter offered(Term term) {
        return Parameter.switches("offered-" + term.code(), TariffGroup.of(Form.values()));
    }

    private static Parameter least(Component direction) {
        return Parameter.table(
                "flexible-%s-min".formatted(direction.code()), Unit.MWH_PER_HOUR, TariffGroup.of(Form.FLEXIBLE));
    }

    private static Parameter most(Component direction) {
        return Parameter.table(
                "flexible-%s-max".formatted(direction.code()), Unit.MWH_PER_HOUR, TariffGroup.of(Form.FLEXIBLE));
    }
}
