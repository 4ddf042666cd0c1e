package pl.taryfa.common.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ApportionmentTest {

    @Test
    void theGroszThatIsLeftGoesToWhomRoundingCostMost() {
        assertThat(shares("1.00", List.of(1, 1, 1))).containsExactly("0.34", "0.33", "0.33");
        assertThat(shares("0.10", List.of(33, 34, 33))).containsExactly("0.03", "0.04", "0.03");
    }

    @Test
    void aGroszTooManyIsTakenFromWhomRoundingFavouredMost() {
        assertThat(shares("0.10", List.of(16, 15, 69))).containsExactly("0.02", "0.01", "0.07");
    }

    @Property(seed = "7", tries = 300)
    void sharesAddUpAndNoneIsAGroszOrMoreFromExact(
            @ForAll @LongRange(max = 100_000_000) long grosze,
            @ForAll @Size(min = 1, max = 9) List<@IntRange(min = 1, max = 5_000) Integer> weights) {
        List<Long> shares = shares(BigDecimal.valueOf(grosze, 2).toPlainString(), weights).stream()
                .map(share -> new BigDecimal(share).movePointRight(2).longValueExact())
                .toList();
        long sum = weights.stream().mapToLong(Integer::longValue).sum();

        assertThat(shares.stream().mapToLong(Long::longValue).sum()).isEqualTo(grosze);
        for (int i = 0; i < weights.size(); i++) {
            assertThat(Math.abs(shares.get(i) * sum - grosze * weights.get(i))).isLessThan(sum);
        }
    }

    private static List<String> shares(String total, List<Integer> weights) {
        Map<String, BigDecimal> holders = new TreeMap<>();
        weights.forEach(weight -> holders.put("H" + holders.size(), BigDecimal.valueOf(weight)));
        var apportionment = new Apportionment(Unit.ZLOTY.of(new BigDecimal(total)), holders);
        return holders.keySet().stream()
                .map(holder -> apportionment.shareOf(holder).toPlainString())
                .toList();
    }
}
