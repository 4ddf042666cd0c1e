package pl.taryfa.transmission.metering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadingsTest {

    @Test
    void aLaterFileReplacesOrWithdrawsTheHoursThatItGivesAndLeavesTheRest() {
        Readings earlier =
                new Readings.Builder(4).set(0, 10).set(1, 20).set(2, 30).build();
        Readings later = new Readings.Builder(4).set(1, 0).withdraw(2).build();

        Readings both = earlier.updatedBy(later);

        assertThat(IntStream.range(0, 4).mapToObj(both::known)).containsExactly(10L, 0L, 0L, 0L);
        assertThat(IntStream.range(0, 4).filter(both::has)).containsExactly(0, 1);
        assertThat(IntStream.range(0, 4).filter(later::withdraws)).containsExactly(2);
        assertThat(both.count()).isEqualTo(2);
    }
}
