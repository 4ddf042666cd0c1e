package pl.taryfa.transmission.overrun;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Grounds;
import pl.taryfa.transmission.usage.PointUse;

/** The overrun charge: {@code k × S_s × M × T / 100}, on the largest excess of the month or of the day. */
public final class Overrun {

    public static final ChargeType TYPE = new ChargeType("overrun", Stage.SECOND);

    private static final Symbol FEE = Symbol.of("O", "charge.overrun");
    private static final Symbol EXCESS = Symbol.of("M", "symbol.excess");
    private static final Symbol FLOW = Symbol.of("Q", "symbol.flow");
    private static final Symbol CAPACITY = Symbol.of("M_p", "symbol.capacity-in-hour");

    private final Excess excess;
    private final PointUse use;
    private final Settlement settlement;
    private final int billedHours;

    private Overrun(Excess excess, Settlement settlement, int billedHours) {
        this.excess = excess;
        this.use = excess.use();
        this.settlement = settlement;
        this.billedHours = billedHours;
    }

    /** The overruns of one contract, whose points must be seen together because of point groups. */
    public static List<Charge> of(List<PointUse> uses, TariffSchedule tariffs) {
        return Excess.of(uses).stream()
                .flatMap(excess -> lines(excess, tariffs).stream())
                .toList();
    }

    /** The hours that count as overruns, at each of one contract's points that has any. A start-up's are among them. */
    public static Map<PointUse, Set<Integer>> hoursOf(List<PointUse> uses) {
        Map<PointUse, Set<Integer>> hours = new HashMap<>();
        for (PointUse use : uses) {
            hours.put(
                    use,
                    use.hours()
                            .filter(hour -> use.overruns(hour) && Excess.isStartingUp(use, hour))
                            .boxed()
                            .collect(Collectors.toCollection(HashSet::new)));
        }
        Excess.of(uses)
                .forEach(excess -> requireNonNull(hours.get(excess.use())).addAll(excess.hours()));
        return hours;
    }

    /** A warning for each point whose excess would count, if the estimates at its group's other points were readings. */
    public static ContractCharges sparedByEstimates(ContractMonth month) {
        return ContractCharges.warnings(Excess.sparedByEstimates(month.uses()).stream()
                .map(use -> Text.of(
                        "metering.estimate-in-pool",
                        use.point().code(),
                        use.point().pointGroup().orElseThrow()))
                .toList());
    }

    private static List<Charge> lines(Excess excess, TariffSchedule tariffs) {
        GasMonth month = excess.use().month();
        GasDay worstDay = month.hourAt(excess.largestHour()).day();
        var tariff = new TransmissionTariff(tariffs.on(worstDay));
        Settlement settlement = Settlement.of(excess.use(), tariff);
        List<Charge> lines = settlement == Settlement.BY_DAY
                ? byDay(excess, worstDay, tariff, tariffs)
                : Span.lines(tariffs, month.period(), new Overrun(excess, settlement, month.hours())::line);
        List<Text> reading = settlement.restsOnOverNomination(excess.use())
                ? tariff.reading(TransmissionTariff.BY_DAY_ONLY_IF_OVER_NOMINATED)
                : List.of();
        return lines.stream().map(line -> line.noting(reading)).toList();
    }

    /** A line for each day with an excess or, if the tariff is read so, for the worst of them alone. */
    private static List<Charge> byDay(
            Excess excess, GasDay worstDay, TransmissionTariff tariff, TariffSchedule tariffs) {
        GasMonth month = excess.use().month();
        Map<GasDay, Excess> days = new TreeMap<>();
        month.period()
                .days()
                .forEach(day -> excess.within(month.hoursOf(day.period())).ifPresent(ofDay -> days.put(day, ofDay)));
        List<Text> reading = days.size() > 1 ? tariff.reading(TransmissionTariff.DAILY_OVERRUNS_ONCE) : List.of();
        Map<GasDay, Excess> charged =
                tariff.chooses(TransmissionTariff.DAILY_OVERRUNS_ONCE) ? Map.of(worstDay, excess) : days;
        List<Charge> lines = new ArrayList<>();
        charged.forEach((day, ofLine) -> {
            var overrun = new Overrun(ofLine, Settlement.BY_DAY, longestBooking(excess.use(), day));
            lines.addAll(
                    Span.lines(tariffs, day.period(), span -> overrun.line(span).noting(reading)));
        });
        return lines;
    }

    /** The day's hours or, with only within-day bookings, those of the longest (4.1.28). */
    private static int longestBooking(PointUse use, GasDay day) {
        return use.holdings().stream()
                .filter(holding -> holding.period().contains(day))
                .mapToInt(holding -> holding.hours().count())
                .max()
                .orElseThrow();
    }

    private Charge line(Span span) {
        int hour = excess.largestHour();
        Calculation largest = Calculation.of(FLOW, Unit.KWH_PER_HOUR.of(use.metered(hour)))
                .minus(Calculation.of(CAPACITY, Unit.KWH_PER_HOUR.of(use.capacity(hour))))
                .as(EXCESS, Unit.KWH_PER_HOUR);
        Calculation fee = span.tariff()
                .overrunFactor(kind())
                .times(span.tariff().rate(use.point()))
                .times(largest)
                .times(hoursSymbol(), Unit.HOUR.of(billedHours));
        Grounds grounds = new Grounds()
                .cite(clauses())
                .note(notes(hour))
                .note(use.notesOnHoursLeftOut())
                .waivers(use);
        return new Charge(
                span.subject(TYPE, use.point(), ""),
                span.cite(grounds.clauses()),
                span.share(fee).toAmount(FEE, grounds.notes()),
                Positions.OVERRUN,
                span.energy(use.excess(hour), billedHours));
    }

    private TransmissionTariff.Overrun kind() {
        return excess.hourAboveStationLimit().isPresent()
                ? TransmissionTariff.Overrun.STATION_LIMIT
                : TransmissionTariff.Overrun.ORDINARY;
    }

    private Symbol hoursSymbol() {
        return Symbol.of("T", settlement == Settlement.BY_DAY ? "symbol.hours-of-day" : "symbol.hours-of-month");
    }

    private List<Clause> clauses() {
        List<Clause> clauses = new ArrayList<>(settlement.clauses(use));
        if (kind() == TransmissionTariff.Overrun.STATION_LIMIT) {
            clauses.set(0, Clause.OVERRUN_STATION_LIMIT);
        }
        if (use.point().pointGroup().isPresent()) {
            clauses.add(Clause.OVERRUN_POINT_GROUP);
        }
        return clauses;
    }

    private List<Text> notes(int largestHour) {
        GasHour largest = use.month().hourAt(largestHour);
        List<Text> notes = new ArrayList<>();
        notes.add(Text.of("note.largest-excess", largest.day(), largest.number()));
        notes.add(Text.of("note.settlement." + settlement.code()));
        excess.hourAboveStationLimit().map(this::stationNote).ifPresent(notes::add);
        use.point()
                .pointGroup()
                .map(group -> Text.of(excess.pool().isEmpty() ? "note.left-pool" : "note.pooled", group))
                .ifPresent(notes::add);
        return notes;
    }

    private Text stationNote(int hour) {
        GasHour at = use.month().hourAt(hour);
        return Text.of(
                "note.station-limit",
                at.day(),
                at.number(),
                use.stationFlow(hour),
                use.point().stationLimit().orElseThrow());
    }
}
