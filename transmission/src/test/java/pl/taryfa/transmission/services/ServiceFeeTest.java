package pl.taryfa.transmission.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.common.testing.Explained.notes;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.transmission.Portfolio;

class ServiceFeeTest {
    private final Portfolio portfolio = new Portfolio().point("X", "Ewy,end-user");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            suspension  |                                        |                            | 1910.00 [9.1.1]
            resumption  |                                        |                            | 1910.00 [9.1.3]
            meter-check | cost_pln,finding                       | 800,sound                  | 800.00 [9.1.4]
            meter-check | cost_pln,finding                       | 800,faulty                 |
            meter-check | cost_pln,finding,own_meter             | 800,faulty,yes             | 800.00 [9.1.4]
            quality-test| cost_pln,finding                       | 650.50,sound               | 650.50 [9.1.5]
            quality-test| cost_pln,finding                       | 650.50,faulty              |
            agreed      | cost_pln,description                   | 12000,Pigging              | 12000.00 [9.1.6]
            laboratory  | cost_pln,finding,requested_by,paid_by  | 900,sound,user,operator    | 900.00 [5.3.11]
            laboratory  | cost_pln,finding,requested_by,paid_by  | 900,sound,user,user        |
            laboratory  | cost_pln,finding,requested_by,paid_by  | 900,faulty,user,user       | -900.00 [5.3.11]
            laboratory  | cost_pln,finding,requested_by,paid_by  | 900,faulty,user,operator   |
            laboratory  | cost_pln,finding,requested_by,paid_by  | 900,sound,operator,operator |
            laboratory  | cost_pln,finding,requested_by,paid_by  | 900,faulty,operator,operator | 900.00 [5.3.11]
            """)
    void aServiceCostsItsFeeOrItsCostUnlessItsFindingPutsThatOnTheOperator(
            String kind, String columns, String values, String expected) {
        order(kind, Objects.toString(columns, ""), Objects.toString(values, ""));

        assertThat(amounts("extra-service"))
                .isEqualTo(Stream.ofNullable(expected).toList());
    }

    /** The last pair is 24 hours apart by the clock, and 23 in fact. */
    @ParameterizedTest
    @CsvSource({
        "2027-01-09 10:00, 2027-01-10 10:00, 0",
        "2027-01-09 10:01, 2027-01-10 10:00, 1",
        "2027-03-27 10:00, 2027-03-28 10:00, 1"
    })
    void revokingASuspensionIsFreeUpTo24HoursBeforeIt(String revoked, String planned, int lines) {
        order("suspension-revoked", "revoked,planned", revoked + "," + planned);

        assertThat(amounts("extra-service")).isEqualTo(Collections.nCopies(lines, "852.00 [9.1.2]"));
    }

    @ParameterizedTest
    @CsvSource({"seals, '120,', 120.00 [6.6]", "meter-replacement, '1500,42000', 43500.00 [6.7]"})
    void newSealsAndMetersAreBilledAtCostWithIllegalOfftake(String kind, String values, String expected) {
        order(kind, "cost_pln,device_pln", values);

        assertThat(amounts("illegal-offtake")).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            new,2027-01-04      | 7.2, 7.11
            enlarged,2027-01-04 | 7.6, 7.11
            rebuilt,            | 7.5
            meter-changed,      | 7.7
            meter-adapted,      | 7.8
            """)
    void workOnAConnectionCostsItsOutlay(String row, String clauses) {
        connect(row);

        assertThat(amounts("connection")).containsExactly("250000.00 [%s]".formatted(clauses));
    }

    @Test
    void aConnectionKeepsTheTariffOfTheDayOfItsAgreement() {
        connect("new,2027-01-04").tariffChange("2/2027", "2027-01-05", "connection-share,,100", "connection-share,,25");

        assertThat(amounts("connection")).containsExactly("250000.00 [7.2, 7.11]");
    }

    @Test
    void anAgreementOlderThanAnyTariffAtHandNeedsItsShareGiven() {
        assertThatThrownBy(() -> connect("new,2024-06-01").price("A", "2027-01"))
                .hasMessage("connection.no-tariff[P-1, 2024-06-01]");
    }

    @Test
    void thatShareIsThenApplied() {
        connect("new,2024-06-01,25");

        assertThat(amounts("connection")).containsExactly("62500.00 [7.2, 7.11]");
    }

    private void order(String kind, String columns, String values) {
        portfolio.rows(
                "services.csv",
                "reference,contract,point,gas_day,kind," + columns,
                "U-1,A,X,2027-01-10,%s,%s".formatted(kind, values));
    }

    private Portfolio connect(String row) {
        return portfolio.rows(
                "connections.csv",
                "reference,contract,completed,outlay_pln,kind,agreed,share_percent",
                "P-1,A,2027-01-20,250000," + row);
    }

    private List<String> amounts(String code) {
        return portfolio.amounts("A", code, "2027-01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            meter-check | cost_pln,finding           | 800,sound      | Check of a meter / The test showed no fault.
            meter-check | cost_pln,finding,own_meter | 800,faulty,yes | Check of a meter / The test showed a fault.
            agreed      | cost_pln,description       | 12000,Pigging  | Service under a separate agreement / Description: Pigging
            """)
    void aLineSaysWhatWasDoneAndFound(String kind, String columns, String values, String notes) {
        order(kind, columns, values);

        assertThat(String.join(
                        " / ",
                        notes(portfolio
                                .lines(ServiceFee.CHARGE.type(), "2027-01")
                                .get(0))))
                .isEqualTo(notes);
    }
}
