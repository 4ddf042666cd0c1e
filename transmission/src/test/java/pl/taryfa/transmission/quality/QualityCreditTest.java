package pl.taryfa.transmission.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.text.Language;
import pl.taryfa.transmission.Portfolio;

/** A takes 1 000 000 kWh on the day, worth 200 000 zł at a CRG of 0.20. */
class QualityCreditTest {
    private final Portfolio portfolio =
            new Portfolio().point("X", "Ewy,end-user").prices("CRG,E,2027-01-01,2027-12-31,0.20");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.556 | no  |
            10.0   | no  | -10534.29 [5.3.4]
            10.0   | yes | -5267.15 [5.3.4, 5.3.5]
            9.444  | no  | -21068.59 [5.3.4]
            9.0    | no  | -58961.73 [5.3.3]
            9.0    | yes | -58961.73 [5.3.3]
            """)
    void aLowCalorificValueIsCreditedDoubleBelowTheFloorAndConsentHalvesOnlyTheRest(
            String value, String consent, String expected) {
        sample("2027-01-10", "calorific_kwh_m3,consent", value + "," + consent);

        assertThat(credits("2027-01")).isEqualTo(Stream.ofNullable(expected).toList());
    }

    @Test
    void nitrogenRichGasHasItsOwnMinimumAndPrice() {
        portfolio
                .point("L", "Lwy,end-user")
                .prices("CRG,L,2027-01-01,2027-01-31,0.15")
                .flow("A,L,2027-01-10,1,1000000")
                .rows("quality.csv", "point,gas_day,calorific_kwh_m3", "L,2027-01-10,8.0");

        // 1 000 000 × 2 × 0.15 × (1 − 8 / 8.333)
        assertThat(credits("2027-01")).containsExactly("-11988.48 [5.3.3]");
    }

    @Test
    void eachImpurityAboveItsLimitIsACreditOfItsOwn() {
        sample("2027-01-10", "h2s_mg_m3,mercury_ug_m3,sulphur_mg_m3", "7.7,36,50");

        assertThat(credits("2027-01")).containsExactly("-40000.00 [5.3.7]", "-80000.00 [5.3.7]", "-100000.00 [5.3.7]");
    }

    @Test
    void gasExactlyAtEveryLimitIsSound() {
        sample("2027-01-10", "h2s_mg_m3,mercury_ug_m3,sulphur_mg_m3,dew_point_c", "7,30,40,-5");

        assertThat(credits("2027-01")).isEmpty();
    }

    /** 20 000 × the kelvins above the limit, over 268.15 in winter and 276.85 in summer. */
    @ParameterizedTest
    @CsvSource({
        "2027-01-10, -2, -223.76",
        "2027-03-31, 0, -372.93",
        "2027-04-01, 0,",
        "2027-04-01, 5, -93.91",
        "2027-09-30, 0,",
        "2027-10-01, 0, -372.93"
    })
    void theDewPointIsReckonedInKelvinsAgainstTheSeasonsLimit(String day, String celsius, String expected) {
        sample(day, "dew_point_c", celsius);

        assertThat(credits(day.substring(0, 7)))
                .isEqualTo(Stream.ofNullable(expected)
                        .map(net -> net + " [5.3.10]")
                        .toList());
    }

    @Test
    void usersOfOnePointAreEachCreditedForTheirOwnGasOfThatDay() {
        sample("2027-10-30", "h2s_mg_m3", "7.7")
                .flow("B,X,2027-10-30,25,250000")
                .flow("B,X,2027-10-31,1,999999");

        assertThat(credits("2027-10")).containsExactly("-40000.00 [5.3.7]");
        assertThat(portfolio.amounts("B", "quality-credit", "2027-10")).containsExactly("-10000.00 [5.3.7]");
    }

    @Test
    void badGasAtAnEntryEarnsNothing() {
        portfolio
                .point("E", "Ewe,border")
                .flow("A,E,2027-01-10,1,1000000")
                .rows("quality.csv", "point,gas_day,h2s_mg_m3", "E,2027-01-10,9");

        assertThat(credits("2027-01")).isEmpty();
    }

    @Test
    void aMissingPriceStopsTheBillAndNamesItself() {
        sample("2026-12-31", "h2s_mg_m3", "9");

        assertThatThrownBy(() -> credits("2026-12")).hasMessage("prices.missing[CRG, E, 2026-12-31]");
    }

    @Test
    void aChargeAtAnEntryIsTheClerksAmountWithItsBasis() {
        portfolio
                .point("E", "Ewe,border")
                .rows(
                        "entry-charges.csv",
                        "reference,contract,point,gas_day,kind,amount_pln,basis",
                        "N-1,A,E,2027-01-10,mercury,1234.56,Report 7/2027",
                        "N-2,A,E,2027-01-11,pressure,500,Report 8/2027");

        assertThat(portfolio.amounts("A", "entry-quality", "2027-01")).containsExactly("1234.56 [IRiESP 19.13]");
        assertThat(portfolio.amounts("A", "entry-pressure", "2027-01")).containsExactly("500.00 [IRiESP 19.13]");
        assertThat(portfolio
                        .price("A", "2027-01")
                        .charges()
                        .get(0)
                        .explanation()
                        .inOneLine(Language.ENGLISH))
                .endsWith("Report 7/2027");
    }

    private Portfolio sample(String day, String columns, String values) {
        return portfolio
                .flow("A,X,%s,1,400000".formatted(day))
                .flow("A,X,%s,23,600000".formatted(day))
                .rows("quality.csv", "point,gas_day," + columns, "X,%s,%s".formatted(day, values));
    }

    private List<String> credits(String month) {
        return portfolio.amounts("A", "quality-credit", month);
    }
}
