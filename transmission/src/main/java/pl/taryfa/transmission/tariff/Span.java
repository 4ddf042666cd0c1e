package pl.taryfa.transmission.tariff;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.tariff.Proration;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.Point;

/**
 * The part of a billed period that lies under one tariff. Where the tariff changes, each part pays the whole period's
 * fee at its own rates, in proportion to its days (4.1.27).
 */
public record Span(TransmissionTariff tariff, GasPeriod period, GasPeriod whole) {

    /** One line for each tariff in force during a period. */
    public static List<Charge> lines(TariffSchedule tariffs, GasPeriod whole, Function<Span, Charge> line) {
        return over(tariffs, whole).stream().map(line).toList();
    }

    public static List<Span> over(TariffSchedule tariffs, GasPeriod whole) {
        return tariffs.split(whole).stream()
                .map(part -> new Span(new TransmissionTariff(part.version()), part.period(), whole))
                .toList();
    }

    /** A period as one span under the tariff of its first day, for a charge that no tariff rate enters. */
    public static Span unsplit(TariffSchedule tariffs, GasPeriod whole) {
        return new Span(new TransmissionTariff(tariffs.on(whole.from())), whole, whole);
    }

    public Subject subject(ChargeType type, Point point, String reference) {
        return new Subject(type, point.place(), reference, period);
    }

    public Citation cite(List<Clause> clauses) {
        return tariff.cite(
                isWhole()
                        ? clauses
                        : Stream.concat(clauses.stream(), Stream.of(Clause.RATE_CHANGE))
                                .toList());
    }

    /** What a line on the peak of an event says of how the tariff is read, which matters only over a month's end. */
    public List<Text> readingOfPeak(TimeRange event) {
        return event.days().monthCount() > 1 ? tariff.reading(TransmissionTariff.PEAK_OF_WHOLE_EVENT) : List.of();
    }

    /** This span's share of a fee for the whole period. */
    public Calculation share(Calculation fee) {
        return new Proration(period, whole).of(fee);
    }

    /** The invoice quantity, capacity × hours in MWh. The spans of a period add up to that of the whole. */
    public Quantity energy(long kwhPerHour, int hoursOfWhole) {
        int hours = isWhole() ? hoursOfWhole : period.hours();
        return Quantity.mwhOf(kwhPerHour * hours);
    }

    private boolean isWhole() {
        return period.equals(whole);
    }
}
