package pl.taryfa.transmission.forecasts;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TimeLimit;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Holding;

/** The two charges on capacity forecasts. Their rate is the exit's yearly one, in grosze. */
public final class ForecastCharges {

    private static final Parameter MISS_SHARE = Parameter.figure("capacity-forecast-miss-share", Unit.PERCENT);
    private static final Parameter CUT_TOLERANCE = Parameter.figure("capacity-forecast-cut-tolerance", Unit.PERCENT);
    private static final Parameter CUT_SHARE =
            Parameter.table("capacity-forecast-cut-share", Unit.PERCENT, ForecastCut.YearsAhead.values());

    public static final List<Parameter> PARAMETERS = List.of(MISS_SHARE, CUT_TOLERANCE, CUT_SHARE);
    public static final EventCharge MISS = EventCharge.of("capacity-forecast-miss", Positions.CAPACITY_FORECAST);
    public static final EventCharge CUT = EventCharge.of("capacity-forecast-cut", Positions.CAPACITY_FORECAST);

    private static final Symbol FORECAST = Symbol.of("M_prog", "symbol.capacity-forecast");
    private static final Symbol BOOKED = Symbol.of("M_PP", "symbol.capacity-against-forecast");
    private static final Symbol BOOKED_ENERGY = Symbol.of("E_p", "symbol.booked-energy");
    private static final Symbol MONTH_HOURS = Symbol.of("T", "symbol.hours-of-month");
    private static final Set<Product> COUNTED = EnumSet.of(Product.YEARLY, Product.QUARTERLY, Product.MONTHLY);

    private ForecastCharges() {}

    public static ContractCharges of(ContractMonth month) {
        return month.lines(ForecastFiles.FORECASTS, forecast -> miss(forecast, month))
                .and(month.each(ForecastFiles.CUTS, cut -> cut(cut, month)));
    }

    /** {@code 10% × S_s × (M_prog − M_PP) × T / 100}, in each month of the quarter (19.12.2). */
    private static List<Charge> miss(CapacityForecast forecast, ContractMonth month) {
        Point point = month.point(forecast.point());
        Calculation hours =
                Calculation.of(MONTH_HOURS, Unit.HOUR.of(month.month().hours()));
        Calculation promised = Calculation.of(FORECAST, Unit.KWH_PER_HOUR.of(forecast.capacity()));
        Calculation booked = booked(point, month, hours);
        if (!promised.isAbove(booked)) {
            return List.of();
        }
        return Span.lines(month.tariffs(), month.month().period(), span -> {
            Calculation fee = span.tariff()
                    .version()
                    .figure(Symbol.of("k", "parameter.capacity-forecast-miss-share"), MISS_SHARE)
                    .times(span.tariff().rate(point))
                    .times(promised.minus(booked))
                    .times(hours);
            Text note = Text.of("note.capacity-forecast", forecast.quarter());
            return MISS.line(
                    MISS.at(point.place(), "", span.period()),
                    span.cite(List.of(Clause.CAPACITY_FORECAST_MISS)),
                    "O_NP",
                    span.share(fee),
                    List.of(note));
        });
    }

    /** Whoever books it, since a plant's gas may be shipped by others; the mean, if it changes within the month. */
    private static Calculation booked(Point point, ContractMonth month, Calculation hours) {
        List<Holding> held = month.all().holdingsAt(point.code()).stream()
                .filter(holding -> COUNTED.contains(holding.booking().product()))
                .toList();
        if (held.stream().allMatch(Holding::isWholeMonth)) {
            long capacity = held.stream()
                    .mapToLong(holding -> holding.booking().capacity())
                    .sum();
            return Calculation.of(BOOKED, Unit.KWH_PER_HOUR.of(capacity));
        }
        long kwh = held.stream()
                .mapToLong(holding ->
                        holding.booking().capacity() * holding.hours().count())
                .sum();
        return Calculation.of(BOOKED_ENERGY, Unit.KWH.of(kwh)).dividedBy(hours).as(BOOKED, Unit.KWH_PER_HOUR);
    }

    /** {@code K × S_s × (M_prog − M_ZP) × T_k / 100}, if the cut passes the tolerance (19.12.3). */
    private static ContractCharges cut(ForecastCut cut, ContractMonth month) {
        Point point = month.point(cut.point());
        TransmissionTariff tariff = month.tariffOn(cut.procedureEnded());
        Calculation approved = Calculation.of(FORECAST, Unit.KWH_PER_HOUR.of(cut.approved()));
        Calculation drop = approved.minus(
                Calculation.of(Symbol.of("M_ZP", "symbol.reduced-forecast"), Unit.KWH_PER_HOUR.of(cut.reduced())));
        Calculation tolerance =
                tariff.version().figure(Symbol.of("p", "parameter.capacity-forecast-cut-tolerance"), CUT_TOLERANCE);
        if (!drop.isAbove(approved.times(tolerance))) {
            return ContractCharges.warning(Text.of("forecast.cut-within-tolerance", cut.point(), cut.quarter()));
        }
        Calculation fee = tariff.version()
                .figure(Symbol.of("K", "parameter.capacity-forecast-cut-share"), CUT_SHARE, cut.year())
                .times(tariff.rate(point))
                .times(drop)
                .times(
                        Symbol.of("T_k", "symbol.hours-of-quarter"),
                        Unit.HOUR.of(cut.quarter().hours()));
        Subject subject = CUT.at(
                point.place(),
                cut.quarter().from() + " " + cut.year().code(),
                cut.procedureEnded().period());
        Text note = Text.of("note.forecast-cut", cut.quarter(), cut.year().code());
        return ContractCharges.of(
                List.of(CUT.line(subject, tariff.cite(Clause.CAPACITY_FORECAST_CUT), "O_ZP", fee, List.of(note))
                        .dueBy(TimeLimit.FORECAST_CUT.after(cut.procedureEnded().date(), tariff))));
    }
}
