package pl.taryfa.common.sales;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.text.Text;

class AvailabilityTest {
    private static final Pool POOL = new Pool("X", Text.of("choice.code", "capacity"), Unit.KWH_PER_HOUR);

    private final List<Supply> supplies = List.of(supply(1, 10, 100), supply(11, 20, 80));

    @ParameterizedTest
    @CsvSource({"1, 2, 100", "1, 4, 70", "5, 5, 30", "6, 10, 60", "10, 11, 40", "13, 20, 80", "20, 21, "})
    void whatIsFreeIsTheLeastOfAnyMomentAndUnknownWithoutALimit(int from, int to, BigDecimal free) {
        var availability = new Availability(supplies, List.of(block(3, 5, 30), block(5, 12, 40)));

        assertThat(availability.free(POOL, days(from, to).times())).isEqualTo(Optional.ofNullable(free));
    }

    @Test
    void theLimitItselfCanBeSoldAndOneMoreCannot() {
        List<Block> full = List.of(block(1, 20, 50), block(9, 11, 30));
        List<Block> over = List.of(block(1, 20, 50), block(9, 11, 31));

        assertThat(new Availability(supplies, full).oversold(full)).isEmpty();
        assertThat(new Availability(supplies, over).oversold(over))
                .contains(Text.of("supply.oversold", "2026-05-11", 81, 80, "kWh/h"));
    }

    @Test
    void anExcessCanBeReducedButNotRaised() {
        var before = new Availability(supplies, List.of(block(1, 5, 150)));
        List<Block> less = List.of(block(1, 5, 120));
        List<Block> longer = List.of(block(1, 6, 120));

        assertThat(new Availability(supplies, less).oversold(less, before)).isEmpty();
        assertThat(new Availability(supplies, longer).oversold(longer, before)).isPresent();
    }

    private static Supply supply(int from, int to, int amount) {
        return new Supply("X", days(from, to), Map.of(POOL, BigDecimal.valueOf(amount)));
    }

    private static Block block(int from, int to, int amount) {
        return new Block(POOL, days(from, to).times(), BigDecimal.valueOf(amount));
    }

    private static GasPeriod days(int from, int to) {
        return GasPeriod.of(LocalDate.of(2026, 5, from), LocalDate.of(2026, 5, to));
    }
}
