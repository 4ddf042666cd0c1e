package pl.taryfa.web.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.money.Money;
import pl.taryfa.web.testing.Command;

class PlanCommandTest {
    private static final GasPeriod GAS_YEAR = GasDay.parse("2026-10-01").gasYear();

    @TempDir
    Path folder;

    /**
     * The yearly product is 0.3808 × 1000 × 2209 / 100 + 0.3275 × 1000 × 6551 / 100, rounded by month. Then 0.3275 × 1.1
     * × 500 × 2159 / 100, likewise; 0.3808 × 1.25 × 200 × 720 / 100; and 0.3275 × 1.6 × 1500 × 24 / 100.
     */
    @Test
    void eachLayerOfAProfileGoesToTheProductThatSuitsIt() throws IOException {
        Command plan = plan(GAS_YEAR, day -> {
            if (day.equals(GasDay.parse("2027-02-10"))) {
                return 3000;
            }
            return day.date().getMonthValue() <= 3 ? 1500 : day.date().getMonthValue() == 11 ? 1200 : 1000;
        });

        assertThat(plan.out().lines())
                .containsExactly(
                        "product,from,to,capacity_kwh_h,net_pln",
                        "yearly,2026-10-01,2027-09-30,1000,29866.40",
                        "quarterly,2027-01-01,2027-03-31,500,3888.90",
                        "monthly,2026-11-01,2026-11-30,200,685.44",
                        "daily,2027-02-10,2027-02-10,1500,188.64");
        assertThat(plan.err()).contains("34\u00A0629.38", "89\u00A0599.20");
        assertThat(plan.exitCode()).isZero();
    }

    /** Every level of every term is tried, at rates typed in from tariffs 19 and 1/2027. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void acrossAChangeOfTariffNoMixIsCheaper(int seed) throws IOException {
        var random = new Random(seed);
        Map<GasDay, Integer> peaks = new HashMap<>();
        for (GasMonth month : GAS_YEAR.months()) {
            int usual = random.nextInt(4);
            int oftenAbove = random.nextInt(100);
            month.period().days().forEach(day -> peaks.put(day, usual + (random.nextInt(100) < oftenAbove ? 1 : 0)));
        }

        // In millions, no fee has a fraction of a grosz to round.
        Command plan = plan(GAS_YEAR, day -> peaks.get(day) * 1_000_000);

        Money planned = Money.sum(
                plan.out().lines().skip(1).toList(), row -> Money.of(row.substring(row.lastIndexOf(',') + 1)));
        assertThat(planned.zloty())
                .isEqualByComparingTo(least(0, GAS_YEAR, 0, peaks).movePointRight(4));
    }

    @Test
    void aTermThatHasDaysWithNoTariffIsLeftOutAndSaidSo() throws IOException {
        Command plan = plan(GasDay.parse("2027-10-01").quarter(), day -> 100);

        assertThat(plan.out()).contains("quarterly,2027-10-01,2027-12-31,100,").doesNotContain("yearly");
        assertThat(plan.err()).contains("The yearly product for 2027-10-01 – 2028-09-30 was left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-05-01,5;2026-05-01,6 | Ewy | row 3
            2026-05-01,-5             | Ewy | peak_kwh_h
            2028-05-01,5              | Ewy | 2028-05-01
            2026-05-01,5              | Xyz | Xyz
            ''                        | Ewy | no days
            """)
    void aFaultIsNamedAndNothingIsPrinted(String rows, String group, String named) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.csv"), "gas_day,peak_kwh_h\n" + rows.replace(';', '\n'));

        Command plan = Command.run("plan", file, "--group", group);

        assertThat(plan.exitCode()).isEqualTo(2);
        assertThat(plan.out()).isEmpty();
        assertThat(plan.err()).contains(named).doesNotContain("Exception");
    }

    private Command plan(GasPeriod days, ToIntFunction<GasDay> peak) throws IOException {
        Stream<String> rows = days.days().stream().map(day -> day + "," + peak.applyAsInt(day));
        return Command.run(
                "plan",
                Files.write(
                        folder.resolve("profile.csv"),
                        Stream.concat(Stream.of("gas_day,peak_kwh_h"), rows).toList()),
                "--group",
                "Ewy");
    }

    /** In grosze for each unit: of a gas year at depth 0, down to a day at depth 3. */
    private static BigDecimal least(int depth, GasPeriod term, int covered, Map<GasDay, Integer> peaks) {
        BigDecimal price =
                term.days().stream().map(day -> priceOf(depth, day)).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (depth == 3) {
            return price.multiply(BigDecimal.valueOf(Math.max(peaks.get(term.from()) - covered, 0)));
        }
        List<GasPeriod> shorter = term.days().stream()
                .map(day -> List.of(day.quarter(), day.month().period(), day.period())
                        .get(depth))
                .distinct()
                .toList();
        return IntStream.rangeClosed(covered, 4)
                .mapToObj(level -> shorter.stream()
                        .map(part -> least(depth + 1, part, level, peaks))
                        .reduce(price.multiply(BigDecimal.valueOf(level - covered)), BigDecimal::add))
                .min(BigDecimal::compareTo)
                .orElseThrow();
    }

    private static BigDecimal priceOf(int depth, GasDay day) {
        boolean in2026 = day.date().getYear() == 2026;
        String multiplier = List.of("1", "1.1", "1.25", in2026 ? "1.95" : "1.6").get(depth);
        return new BigDecimal(in2026 ? "0.3808" : "0.3275")
                .multiply(new BigDecimal(multiplier))
                .multiply(BigDecimal.valueOf(day.hours()));
    }
}
