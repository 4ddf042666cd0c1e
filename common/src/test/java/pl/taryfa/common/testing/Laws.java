package pl.taryfa.common.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;

/** What the tests of the tariffs' laws share: random times that do not follow the hours, and sums of lines. */
public final class Laws {
    private Laws() {}

    /**
     * Times that do not overlap, the earliest first. They last from minutes to days, some adjoin, and some run over an end
     * of the month. Now and then they cover all of it.
     */
    public static List<TimeRange> times(GasMonth month, Random random) {
        TimeRange whole = month.period().times();
        if (random.nextInt(6) == 0) {
            return cut(whole, random);
        }
        List<TimeRange> times = new ArrayList<>();
        Instant next = whole.from().instant().minus(Duration.ofMinutes(random.nextInt(90)));
        while (next.isBefore(whole.to().instant()) && times.size() < 8) {
            Instant start = random.nextInt(3) == 0 ? next : next.plus(length(random));
            next = start.plus(length(random));
            times.add(TimeRange.of(start, next));
        }
        return times;
    }

    /** A time as up to four that adjoin. */
    public static List<TimeRange> cut(TimeRange time, Random random) {
        List<Instant> bounds = LongStream.concat(LongStream.of(0, time.minutes()), random.longs(3, 0, time.minutes()))
                .distinct()
                .sorted()
                .mapToObj(minutes -> time.from().instant().plus(Duration.ofMinutes(minutes)))
                .toList();
        return IntStream.range(1, bounds.size())
                .mapToObj(next -> TimeRange.of(bounds.get(next - 1), bounds.get(next)))
                .toList();
    }

    /** Some days as two periods that adjoin, the second of which starts inside a month. */
    public static List<GasPeriod> cut(GasPeriod days, GasMonth month, Random random) {
        GasPeriod inside = days.overlap(month.period()).orElseThrow();
        if (inside.dayCount() == 1) {
            return List.of(days);
        }
        GasDay last = inside.from().plusDays(random.nextInt(inside.dayCount() - 1));
        return List.of(new GasPeriod(days.from(), last), new GasPeriod(last.plusDays(1), days.to()));
    }

    public static GasPeriod daysIn(GasMonth month, Random random) {
        List<GasDay> days = month.period().days();
        return oneOf(days, random).period().span(oneOf(days, random).period());
    }

    public static <T> T oneOf(List<T> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }

    /** Of the lines with some codes. */
    public static Money sum(List<Charge> lines, String... codes) {
        return Money.sum(with(lines, codes), Charge::net);
    }

    /** For each charge, the two sums differ by no more than half a grosz for every line that was rounded. */
    public static void requireSameButForRounding(List<Charge> lines, List<Charge> others) {
        Stream.concat(lines.stream(), others.stream())
                .map(line -> line.subject().type().code())
                .distinct()
                .forEach(code -> {
                    int rounded = with(lines, code).size() + with(others, code).size() + 1;
                    assertThat(sum(others, code).zloty())
                            .as(code)
                            .isCloseTo(sum(lines, code).zloty(), Offset.offset(BigDecimal.valueOf(5L * rounded, 3)));
                });
    }

    private static List<Charge> with(List<Charge> lines, String... codes) {
        return lines.stream()
                .filter(line -> List.of(codes).contains(line.subject().type().code()))
                .toList();
    }

    private static Duration length(Random random) {
        return Duration.ofMinutes(1 + random.nextInt(oneOf(List.of(50, 300, 12_000), random)));
    }
}
