package pl.taryfa.transmission.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Language;
import pl.taryfa.transmission.Portfolio;

class ServiceCreditTest {
    private final Portfolio portfolio = new Portfolio();

    /** Tariff 19's are derived: 1/50, 1/15, 1/10, 1/30, 1/250 or 1/200 of a wage of 8181.72 zł. */
    @ParameterizedTest
    @CsvSource({
        "a, 178.07, 163.63",
        "b, 178.07, 163.63",
        "c, 593.57, 545.45",
        "d, 890.36, 818.17",
        "e, 296.79, 272.72",
        "f, 296.79, 272.72",
        "g, 178.07, 163.63",
        "h, 35.61, 32.73",
        "i, 35.61, 32.73",
        "j, 35.61, 32.73",
        "k, 593.57, 545.45",
        "l, 44.52, 40.91",
        "ł, 178.07, 163.63",
        "m, 178.07, 163.63"
    })
    void eachKindHasItsAmountInEachTariff(String kind, String under2027, String under19) {
        boolean byTheDay = "hij".contains(kind);
        lapse("B-1,%s,2027-01-10,%s".formatted(kind, byTheDay ? "2027-01-10" : ""));
        lapse("B-2,%s,2026-01-10,%s".formatted(kind, byTheDay ? "2026-01-10" : ""));

        assertThat(credits("2027-01"))
                .extracting(Charge::net)
                .containsExactly(Money.of(under2027).negated());
        assertThat(credits("2026-01"))
                .extracting(Charge::net)
                .containsExactly(Money.of(under19).negated());
    }

    @Test
    void eachDayOfADelayIsPaidInItsOwnMonthAtThatDaysAmount() {
        lapse("B-1,h,2026-12-29,2027-01-04");

        assertThat(credits("2026-12")).extracting(Charge::net).containsExactly(Money.of("-98.19"));
        assertThat(credits("2027-01")).extracting(Charge::net).containsExactly(Money.of("-142.44"));
    }

    @Test
    void aDerivedAmountSaysSo() {
        lapse("B-1,d,2026-11-24,");

        assertThat(credits("2026-11").get(0).explanation().inOneLine(Language.ENGLISH))
                .endsWith("derived: 1/10 × 8181.72");
    }

    @Test
    void itIsDueInThirtyDaysOrOnTheNextWorkingDay() {
        lapse("B-1,d,2026-11-24,");

        assertThat(credits("2026-11").get(0).due()).contains(LocalDate.of(2026, 12, 28));
    }

    private void lapse(String row) {
        portfolio.rows("service-credits.csv", "contract,reference,kind,date,until", "A," + row);
    }

    private List<Charge> credits(String month) {
        return portfolio.lines(ServiceCredit.CREDIT.type(), month);
    }
}
