package pl.taryfa.web.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.table.InputFile;

/**
 * Made-up hourly flows, the same on every start: a daily wave under each point's capacity, a few spikes above it, dips
 * under the restrictions, and one meter that fails for a morning.
 */
final class DemoMetering {

    /** The share of the usual flow in each hour from 06:00, in percent. */
    private static final int[] DAILY_WAVE = {
        92, 100, 98, 94, 90, 88, 86, 86, 88, 92, 96, 98, 97, 94, 88, 80, 72, 68, 66, 66, 68, 72, 78, 86, 86
    };

    private static final int NOISE_PERCENT = 4;
    private static final long SEED = 2026;

    record Meter(String point, String contract, long usualKwh) {}

    private record Spike(String point, GasHour hour) {}

    /** Some hours of a gas day in which a point passes no more than so much or, with no ceiling, is not read. */
    private record Spell(String point, String day, HourRange hours, Optional<Long> ceiling) {

        boolean covers(Meter meter, GasHour hour) {
            return point.equals(meter.point())
                    && day.equals(hour.day().toString())
                    && hours.contains(hour.number() - 1);
        }
    }

    private static final List<Meter> METERS = List.of(
            new Meter("900101", "UP/2024/01", 41_000),
            new Meter("900102", "UP/2024/01", 11_500),
            new Meter("900103", "UP/2024/01", 6_200),
            new Meter("900201", "UP/2024/02", 1_150_000),
            new Meter("900202", "UP/2024/02", 380_000),
            new Meter("900203", "UP/2024/02", 290_000),
            new Meter("900205", "UP/2024/02", 8_600),
            new Meter("900301", "UP/2025/03", 210_000),
            new Meter("900302", "UP/2025/03", 160_000),
            new Meter("900303", "UP/2025/03", 52_000),
            new Meter("900201", "UP/2025/04", 450_000));

    /** Meters that start with the open month: a plant's start-up, and a new contract. */
    private static final List<Meter> NEW_METERS =
            List.of(new Meter("900104", "UP/2024/01", 14_000), new Meter("900501", "UP/2026/05", 8_000));

    private static final Map<Spike, Long> SPIKES = Map.of(
            new Spike("900101", new GasHour(GasDay.parse("2026-03-09"), 2)), 46_350L,
            new Spike("900103", new GasHour(GasDay.parse("2026-03-17"), 3)), 9_400L,
            new Spike("900303", new GasHour(GasDay.parse("2026-03-11"), 5)), 61_500L,
            new Spike("900301", new GasHour(GasDay.parse("2026-03-03"), 2)), 236_000L);

    private static final List<Spell> SPELLS = List.of(
            new Spell("900101", "2026-02-10", new HourRange(2, 11), Optional.of(19_200L)),
            new Spell("900101", "2026-03-18", new HourRange(0, 24), Optional.of(23_400L)),
            new Spell("900101", "2026-03-19", new HourRange(0, 24), Optional.of(23_400L)),
            new Spell("900302", "2026-03-23", new HourRange(1, 7), Optional.empty()));

    private final Map<Meter, Map<GasHour, Long>> readings = new LinkedHashMap<>();

    DemoMetering(GasMonth month) {
        var noise = new Random(SEED);
        List<Meter> meters = new ArrayList<>(METERS);
        if (month.equals(Demo.OPEN_MONTH)) {
            meters.addAll(NEW_METERS);
        }
        List<GasHour> hours =
                IntStream.range(0, month.hours()).mapToObj(month::hourAt).toList();
        for (Meter meter : meters) {
            Map<GasHour, Long> ofMeter = readings.computeIfAbsent(meter, unused -> new LinkedHashMap<>());
            hours.forEach(hour -> reading(meter, hour, noise).ifPresent(kwh -> ofMeter.put(hour, kwh)));
        }
    }

    InputFile file() {
        var csv = new StringBuilder("point,contract,gas_day,hour,kwh\n");
        readings.forEach((meter, hours) -> hours.forEach((hour, kwh) -> csv.append(
                "%s,%s,%s,%s,%s\n".formatted(meter.point(), meter.contract(), hour.day(), hour.number(), kwh))));
        return InputFile.of("metering.csv", csv.toString().getBytes(UTF_8));
    }

    /** A contract's kWh of one day, by point. */
    Map<String, Long> totals(String contract, GasDay day) {
        Map<String, Long> totals = new TreeMap<>();
        readings.forEach((meter, hours) -> {
            if (meter.contract().equals(contract)) {
                IntStream.rangeClosed(1, day.hours())
                        .forEach(hour ->
                                totals.merge(meter.point(), hours.getOrDefault(new GasHour(day, hour), 0L), Long::sum));
            }
        });
        return totals;
    }

    private static Optional<Long> reading(Meter meter, GasHour hour, Random noise) {
        long usual = meter.usualKwh() * (DAILY_WAVE[hour.number() - 1] - noise.nextInt(NOISE_PERCENT)) / 100;
        long kwh = SPIKES.getOrDefault(new Spike(meter.point(), hour), usual);
        return SPELLS.stream()
                .filter(spell -> spell.covers(meter, hour))
                .findFirst()
                .map(spell -> spell.ceiling().map(ceiling -> Math.min(ceiling, kwh)))
                .orElse(Optional.of(kwh));
    }
}
