package pl.taryfa.regasification.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.Regasification;

/** A holds 100 MWh/h of regasification in the first half of 2026. */
class OrderBookTest {
    private static final String ORDERS = "lng-orders";
    private static final String RESALES = "lng-resales";
    private static final GasPeriod MARCH = GasMonth.parse("2026-03").period();

    private final RowFolder folder =
            new RowFolder(new Regasification()).add(ORDERS, "R,A,regazyfikacja,2026-01-01,2026-06-30,100");

    @Test
    void allOfAnOrderCanBeResold() {
        assertThat(folder.add(RESALES, "O,R,B,2026-03-01,2026-03-31,100").faults())
                .isEmpty();
    }

    @Test
    void anAdditionalServiceIsResoldOnlyToAContractWithRegasification() {
        folder.add(ORDERS, "P,A,extra-storage,2026-03-01,2026-03-31,1000")
                .add(RESALES, "O,P,B,2026-03-01,2026-03-31,10");

        assertThat(folder.faults())
                .singleElement()
                .asString()
                .startsWith("contract: O is an additional service, and contract B has no regasification");
    }

    @Test
    void anAdditionalServiceThatOutlastsRegasificationIsPointedOut() {
        folder.add(ORDERS, "P,A,extra-storage,2026-06-01,2026-07-31,1000");

        assertThat(folder.fileWarnings())
                .singleElement()
                .asString()
                .contains("no regasification, starting with 2026-07-01");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-06-30,59", "2026-03-30,100", "2026-06-30,100,yes"})
    void anOrderThatWasResoldCannotBeLoweredShortenedOrCancelled(String change) {
        RowFolder later = folder.add(RESALES, "O,R,B,2026-03-01,2026-03-31,60").later();

        assertThat(later.add(ORDERS, "R,A,regasification,2026-01-01," + change).faults())
                .singleElement()
                .asString()
                .startsWith("order: The resale or additional service O (contract B,")
                .contains("rests on R,");
    }

    @Test
    void itCanBeLoweredToItsResaleOrTogetherWithIt() {
        folder.add(RESALES, "O,R,B,2026-03-01,2026-03-31,60");

        assertThat(folder.later()
                        .add(ORDERS, "R,A,regasification,2026-01-01,2026-06-30,60")
                        .faults())
                .isEmpty();
        assertThat(folder.later()
                        .add(ORDERS, "R,A,regasification,2026-01-01,2026-06-30,50")
                        .add(RESALES, "O,R,B,2026-03-01,2026-03-31,50")
                        .faults())
                .isEmpty();
    }

    @Test
    void boughtRegasificationCannotBeCancelledUnderAnAdditionalService() {
        RowFolder later = folder.add(RESALES, "O,R,B,2026-03-01,2026-03-31,60")
                .add(ORDERS, "P,B,extra-storage,2026-03-01,2026-03-31,1000")
                .later();

        assertThat(later.add(RESALES, "O,R,B,2026-03-01,2026-03-31,60,yes").faults())
                .singleElement()
                .asString()
                .startsWith("resale: The resale or additional service P (contract B,")
                .contains("rests on O,");
    }

    @Test
    void onceAnOrderIsCutBelowItsResaleNeitherSideIsBilledForThoseDays() {
        OrderBook book = bookAfter(
                folder.add(RESALES, "O,R,B,2026-03-01,2026-03-31,60"), "R,A,regasification,2026-01-01,2026-06-30,50");

        for (String side : List.of("A", "B")) {
            assertThatThrownBy(() -> book.requireSound(side, MARCH))
                    .hasMessage("lng-resale.more-than-held[R, 50, 60, MWh/h]");
        }
        assertThatCode(() -> book.requireSound("C", MARCH)).doesNotThrowAnyException();
        assertThatCode(() -> book.requireSound("A", GasMonth.parse("2026-04").period()))
                .doesNotThrowAnyException();
    }

    @Test
    void onceRegasificationIsMovedAwayItsAdditionalServiceIsNotBilled() {
        OrderBook book = bookAfter(
                folder.add(ORDERS, "P,A,extra-storage,2026-03-01,2026-03-31,1000"),
                "R,A,regasification,2026-04-01,2026-06-30,100");

        assertThatThrownBy(() -> book.requireSound("A", MARCH))
                .hasMessageStartingWith("lng-order.needs-regasification[P, A,");
    }

    @Test
    void anOrderAndAResaleAreWrittenAsTheyWereRead() {
        var book = new OrderBook(
                folder.add(RESALES, "O,R,B,2026-03-01,2026-03-31,60").rows());

        assertThat(Stream.of("R", "O")
                        .map(code -> String.join(
                                ",",
                                OrderFiles.written(book.find(code).orElseThrow())
                                        .cells()
                                        .values())))
                .containsExactly("R,A,regasification,2026-01-01,2026-06-30,100,", "O,R,B,2026-03-01,2026-03-31,60,");
    }

    /** A long term is over a year and up to twenty (3.1.2.1). */
    @ParameterizedTest
    @CsvSource({
        "REGASIFICATION, 2026-12-31, ''",
        "REGASIFICATION, 2027-05-31, lng-order.no-such-term",
        "REGASIFICATION, 2027-06-01, ''",
        "REGASIFICATION, 2046-05-31, ''",
        "REGASIFICATION, 2046-06-01, lng-order.no-such-term",
        "EXTRA_STORAGE,  2027-01-01, ''",
        "BUNKERING,      2026-12-31, ''",
        "BUNKERING,      2027-01-01, lng-order.past-year"
    })
    void eachServiceIsOfferedForItsOwnTerms(Service service, LocalDate end, String misfit) {
        var order = new Order(
                "Z", "A", service, GasPeriod.of(LocalDate.of(2026, 6, 1), end), BigDecimal.ONE, Optional.empty());

        assertThat(OrderFiles.misfitOfTerm(order, folder.tariffs())
                        .map(Text::key)
                        .orElse(""))
                .isEqualTo(misfit);
    }

    private static OrderBook bookAfter(RowFolder saved, String changedOrder) {
        return new OrderBook(saved.rows()
                .updatedBy(new RowFolder(new Regasification())
                        .add(ORDERS, changedOrder)
                        .rows()));
    }
}
