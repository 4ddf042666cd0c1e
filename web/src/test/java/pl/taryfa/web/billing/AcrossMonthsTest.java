package pl.taryfa.web.billing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.testing.Laws;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.testing.ShippedTariff;

/** A stored month is priced with what it needs of other months, and a change there touches it. */
class AcrossMonthsTest extends BillingTest {
    private static final String RESTRICTIONS = "contract,point,from,to,allowed_kwh_h,cause,notified";

    @Test
    void aRowInTheNextMonthMakesAShortRestrictionLongEnough() {
        save(file("restrictions.csv", RESTRICTIONS, "UP-1,300001,2026-03-01 05:30,2026-03-01 06:00,0,other,no"));
        long february = runNow("2026-02");
        assertThat(sum(february, "restriction-credit")).isEqualTo(Money.ZERO);

        save(file("restrictions.csv", RESTRICTIONS, "UP-1,300001,2026-03-01 06:00,2026-03-01 06:31,500,other,no"));

        assertThat(reviews.ofRun(february).outdated()).isEqualTo(Text.of("run.facts-changed"));
        // 0.3808 × 1 000 × 0.5 / 100
        assertThat(sum(runNow("2026-02"), "restriction-credit")).hasToString("-1.90");
    }

    @Test
    void anOfftakeThatIsFoundLaterTakesBackTheOverrunOfItsHours() {
        long march = runNow("2026-03");

        save(file(
                "illegal-offtakes.csv",
                "reference,contract,point,found,from,to,method,appliances_m3_h",
                "N-1,UP-1,300001,2026-05-04,2026-03-01 06:00,2026-04-01 06:00,appliances,5"));

        assertThat(reviews.ofRun(march).outdated()).isEqualTo(Text.of("run.facts-changed"));
        assertThat(sum(runNow("2026-03"), "overrun")).isEqualTo(Money.ZERO);
    }

    /** Three rows reach from February to April, and 100 kWh/h above the limit cost 6 × 0.3808 zł for each of February's ten hours. */
    @ParameterizedTest
    @CsvSource({"no, false, 0.00", "yes, true, 22.85"})
    void underThePeakOfTheWholeEventALaterReadingTouchesItsEarlierMonths(
            String answer, boolean touched, String breach) {
        addTariff(ShippedTariff.renamed(ActivityKind.TRANSMISSION, "19a", "2026-01-01", "2026-12-31")
                + "peak-of-whole-event,,%s,,4.1.23,\n".formatted(answer));
        save(file(
                "restrictions.csv",
                RESTRICTIONS,
                "UP-1,300001,2026-02-28 20:00,2026-03-10 06:00,2000,works,yes",
                "UP-1,300001,2026-03-10 06:00,2026-03-25 06:00,2000,works,yes",
                "UP-1,300001,2026-03-25 06:00,2026-04-05 06:00,2000,works,yes"));
        long february = runNow("2026-02");

        save(file("metering.csv", "contract,point,gas_day,hour,kwh", "UP-1,300001,2026-04-03,1,2100"));

        assertThat(reviews.ofRun(february).outdated() != null).isEqualTo(touched);
        assertThat(sum(runNow("2026-02"), "restriction-breach")).hasToString(breach);
    }

    private Money sum(long run, String charge) {
        return Laws.sum(reviews.chargesByContract(run).get("UP-1"), charge);
    }
}
