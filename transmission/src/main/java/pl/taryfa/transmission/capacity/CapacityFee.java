package pl.taryfa.transmission.capacity;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.Holding;

/** The transmission fee: {@code S_s × [discount or reverse factor] × [M_n] × M_p × T / 100} (4.1.2, 10.2, 10.4, 10.6). */
public final class CapacityFee {

    public static final ChargeType TYPE = new ChargeType("capacity", Stage.BASIC);

    /** The tariff gives each basis and term a clause and a symbol of its own. */
    private record Variant(Clause clause, String symbol) {}

    private CapacityFee() {}

    public static List<Charge> of(Holding holding, TariffSchedule tariffs) {
        return Span.lines(tariffs, holding.period(), span -> line(holding, span));
    }

    /** The sum of those lines in złoty, before each is rounded. */
    public static BigFraction unrounded(Holding holding, TariffSchedule tariffs) {
        return Span.over(tariffs, holding.period()).stream()
                .map(span -> fee(holding, span).exactly(Unit.ZLOTY))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** What one kWh/h of a booking costs for one hour. */
    public static Calculation price(Holding holding, TransmissionTariff tariff) {
        Point point = holding.point();
        Product product = holding.booking().product();
        Calculation rate = switch (holding.booking().basis()) {
            case FIRM -> tariff.rate(point);
            case INTERRUPTIBLE, CONDITIONALLY_FIRM -> tariff.discountedRate(point);
            case REVERSE -> tariff.rate(point).times(tariff.reverseFactor());
        };
        return product.isShortTerm()
                ? rate.times(tariff.multiplier(
                        product, point, holding.period().from().month()))
                : rate;
    }

    private static Calculation fee(Holding holding, Span span) {
        return span.share(holding.atRate(price(holding, span.tariff())));
    }

    private static Charge line(Holding holding, Span span) {
        Symbol result = Symbol.of(variant(holding.booking()).symbol(), "charge.capacity");
        return new Charge(
                        holding.subject(TYPE, span),
                        span.cite(holding.clausesWith(clauses(holding))),
                        fee(holding, span).toAmount(result, holding.notes()),
                        Positions.capacityAt(holding.point()),
                        holding.energy(span))
                .noting(holding.readingOfPrice(span.tariff()));
    }

    private static List<Clause> clauses(Holding holding) {
        Booking booking = holding.booking();
        List<Clause> clauses = new ArrayList<>(List.of(variant(booking).clause()));
        if (booking.isStartUp()) {
            clauses.add(Clause.START_UP_MINIMUM);
        }
        if (booking.product().lastsOneDayAtMost()) {
            clauses.add(Clause.HOURS_OF_DAY_PRODUCTS);
        } else if (!holding.isWholeMonth()) {
            clauses.add(Clause.PART_OF_MONTH);
        }
        return clauses;
    }

    private static Variant variant(Booking booking) {
        if (booking.product().isShortTerm()) {
            return switch (booking.basis()) {
                case FIRM -> new Variant(Clause.FIRM_SHORT_TERM, "O_PK");
                case INTERRUPTIBLE, CONDITIONALLY_FIRM -> new Variant(Clause.INTERRUPTIBLE_SHORT_TERM, "O_PPK");
                case REVERSE -> new Variant(Clause.REVERSE_SHORT_TERM, "O_PRK");
            };
        }
        return switch (booking.basis()) {
            case FIRM -> new Variant(Clause.FIRM_YEARLY, "O_P");
            case INTERRUPTIBLE, CONDITIONALLY_FIRM -> new Variant(Clause.INTERRUPTIBLE_YEARLY, "O_PP");
            case REVERSE -> new Variant(Clause.REVERSE_YEARLY, "O_PR");
        };
    }
}
