package pl.taryfa.transmission.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Language;
import pl.taryfa.transmission.Portfolio;

/** Expected amounts are the tariffs' formulas worked out with their printed rates. */
class CapacityFeeTest {

    private final Portfolio portfolio = new Portfolio();

    /** 100 000 kWh/h for a January of 744 hours. */
    @ParameterizedTest
    @CsvSource({
        "Ewe, 573549.60, 465967.20",
        "Ewy, 283315.20, 243660.00",
        "Ewe LNG, 172087.20, 279595.20",
        "Ewe PMG, 114724.80, 93223.20",
        "Ewy PMG, 56692.80, 48732.00",
        "Lwe, 237782.40, 204897.60",
        "Lwy, 162861.60, 143889.60"
    })
    void eachGroupHasItsRateInEachTariff(String group, String under19, String under2027) {
        portfolio
                .point("P", group + ",production")
                .booking("A,P,yearly,firm,2025-10-01,2026-09-30,100000")
                .booking("A,P,yearly,firm,2026-10-01,2027-09-30,100000");

        assertThat(portfolio.amounts(CapacityFee.TYPE, "2026-01")).containsExactly(under19 + " [4.1.2]");
        assertThat(portfolio.amounts(CapacityFee.TYPE, "2027-01")).containsExactly(under2027 + " [4.1.2]");
    }

    /** 10 000 kWh/h at a border exit, 0.3275 gr: 32.75 zł an hour before any factor. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yearly,firm,2026-10-01,2027-09-30              | 24366.00 [4.1.2]
            quarterly,firm,2027-01-01,2027-03-31           | 26802.60 [10.2.1]
            monthly,firm,2027-01-01,2027-01-31             | 30457.50 [10.2.1]
            daily,firm,2027-01-05,2027-01-05               | 1257.60 [10.2.1, 4.1.28]
            yearly,interruptible,2026-10-01,2027-09-30     | 22904.04 [10.4.1]
            quarterly,interruptible,2027-01-01,2027-03-31  | 25194.44 [10.4.3]
            monthly,interruptible,2027-01-01,2027-01-31    | 28630.05 [10.4.3]
            daily,interruptible,2027-01-05,2027-01-05      | 1182.14 [10.4.3, 4.1.28]
            yearly,reverse,2026-10-01,2027-09-30           | 4873.20 [10.6.5]
            quarterly,reverse,2027-01-01,2027-03-31        | 5360.52 [10.6.6]
            monthly,reverse,2027-01-01,2027-01-31          | 6091.50 [10.6.6]
            daily,reverse,2027-01-05,2027-01-05            | 251.52 [10.6.6, 4.1.28]
            yearly,firm,2027-01-22,2027-09-30              | 7860.00 [4.1.2, 4.1.26]
            """)
    void eachProductAndBasisHasItsFormulaAndClause(String terms, String expected) {
        portfolio.point("P", "Ewy,border").booking("A,P," + terms + ",10000");

        assertThat(portfolio.amounts(CapacityFee.TYPE, "2027-01")).containsExactly(expected);
    }

    /** 52.40 zł an hour from hour 9 to the end of a day of 24, 23 or 25 hours. */
    @ParameterizedTest
    @CsvSource({
        "2027-01-05, firm, 838.40",
        "2027-03-27, firm, 786.00",
        "2027-10-30, firm, 890.80",
        "2027-01-05, interruptible, 788.10",
        "2027-01-05, reverse, 167.68"
    })
    void aWithinDayBookingPaysForTheRestOfItsDay(String day, String basis, String expected) {
        portfolio
                .point("P", "Ewy,border")
                .booking("A,P,within-day,%s,%s,%s,10000".formatted(basis, day, day), "first_hour=9");

        assertThat(portfolio.lines(CapacityFee.TYPE, day.substring(0, 7)))
                .extracting(Charge::net)
                .containsExactly(Money.of(expected));
    }

    @Test
    void tariff19RoundsTheDiscountedRateAsTheOperatorsInvoiceDoes() {
        portfolio.point("P", "Ewe,border").booking("A,P,daily,interruptible,2026-03-05,2026-03-05,1000");

        Charge line = portfolio.lines(CapacityFee.TYPE, "2026-03").get(0);

        assertThat(line.net()).isEqualTo(Money.of("339.11"));
        assertThat(line.citation().tariff()).isEqualTo("19");
        assertThat(line.explanation().inOneLine(Language.ENGLISH)).contains("round(0.7709 × (100% − 6%); 4) = 0.7246");
    }

    @Test
    void tariff19DoesNotRoundTheReverseRate() {
        portfolio.point("P", "Ewe,border").booking("A,P,yearly,reverse,2025-10-01,2026-09-30,100000");

        // 0.15418 × 100 000 × 743 / 100
        assertThat(portfolio.amounts(CapacityFee.TYPE, "2026-03")).containsExactly("114555.74 [10.6.5]");
    }

    @Test
    void awayFromTheBorderTheDiscountIsTwoPercent() {
        portfolio.point("P", "Ewy,end-user").booking("A,P,yearly,interruptible,2026-10-01,2027-09-30,10000");

        assertThat(portfolio.amounts(CapacityFee.TYPE, "2027-01")).containsExactly("23878.68 [10.4.1]");
    }

    @Test
    void aChangeOfTariffSplitsTheMonthsFeeByDaysNotHours() {
        portfolio
                .point("P", "Ewy,end-user")
                .booking("A,P,yearly,firm,2026-10-01,2027-09-30,10000")
                .tariffChange("2/2027", "2027-03-11", "0.4000");

        // 32.75 × 743 × 10/31, and 40.00 × 743 × 21/31
        assertThat(portfolio.lines(CapacityFee.TYPE, "2027-03"))
                .extracting(line -> "%s %s %s %s"
                        .formatted(
                                line.net(),
                                line.citation().tariff(),
                                line.citation().clause(),
                                line.quantity().amount()))
                .containsExactly("7849.44 1/2027 4.1.2, 4.1.27 2400.000", "20132.90 2/2027 4.1.2, 4.1.27 5030.000");
    }

    @Test
    void thePremiumAndTheReductionTakeNoMultiplierOrDiscount() {
        portfolio
                .point("P", "Ewy,border")
                .point("Q", "Lwy,end-user")
                .booking(
                        "A,P,monthly,interruptible,2027-01-01,2027-01-31,10000",
                        "premium_gr=0.1718",
                        "pressure_reduction=yes")
                .booking("A,Q,daily,firm,2027-01-05,2027-01-05,10000", "pressure_reduction=yes");

        assertThat(portfolio.amounts(AuctionPremium.TYPE, "2027-01")).containsExactly("12781.92 [4.2.6 + IRiESP]");
        assertThat(portfolio.amounts(PressureReduction.TYPE, "2027-01"))
                .containsExactly("2998.32 [8.2.2]", "53.04 [8.2.2]");
    }

    @Property(seed = "4", tries = 40)
    void aChangeToTheSameRatesMovesTheFeeByAGroszAtMost(
            @ForAll @IntRange(min = 2, max = 31) int changeDay,
            @ForAll @IntRange(min = 1000, max = 50_000_000) int capacity) {
        Portfolio october = new Portfolio()
                .point("P", "Ewy,end-user")
                .booking("A,P,monthly,firm,2027-10-01,2027-10-31," + capacity);
        Charge whole = october.lines(CapacityFee.TYPE, "2027-10").get(0);

        List<Charge> parts = october.tariffChange("same", "2027-10-%02d".formatted(changeDay), "0.3275")
                .lines(CapacityFee.TYPE, "2027-10");

        assertThat(parts).hasSize(2);
        assertThat(Money.sum(parts, Charge::net)
                        .zloty()
                        .subtract(whole.net().zloty())
                        .abs())
                .isLessThanOrEqualTo(new BigDecimal("0.01"));
        assertThat(parts.get(0).quantity().plus(parts.get(1).quantity())).isEqualTo(whole.quantity());
    }
}
