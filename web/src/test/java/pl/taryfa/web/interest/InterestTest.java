package pl.taryfa.web.interest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.web.testing.Refusals.requireRefusal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.bank.SettlingTest;
import pl.taryfa.web.facts.SingleRows;
import pl.taryfa.web.testing.Client;

/** The rates are made up. */
class InterestTest extends SettlingTest {
    private static final String NOTE = "PRZ-ODS/2026/00001";

    @Autowired
    InterestNotes notes;

    @Autowired
    SingleRows rows;

    @Test
    void eachLatePartBearsInterestToItsOwnDayAtEachDaysRate() {
        rate("2026-01-01,10,,made up");
        rate("2026-05-01,12.5,2026-06-30,made up");
        load("2026-04-15;480,09;" + FIRST + ";", "2026-04-25;1000;" + FIRST + ";", "2026-05-10;2000;" + FIRST + ";");

        notes.issue(late(), A_CLERK);

        assertThat(notes.of(A_CLERK).get(0).content().stretches())
                .as("1000 × 10% × 10 / 365, 2000 × 10% × 15 / 365 and 2000 × 12.5% × 10 / 365")
                .extracting(stretch -> stretch.days() + " " + stretch.interest())
                .containsExactly("10 2.74", "15 8.22", "10 6.85");
        assertThat(open()).contains(NOTE + " 17.81");
        assertThat(late()).isEmpty();

        time.set("2026-07-01T08:00:00Z");
        load("2026-06-30;17,81;" + NOTE + ";");
        assertThat(item(NOTE).left()).isEqualTo(Money.ZERO);
        assertThat(late()).as("no interest on interest").isEmpty();
    }

    @Test
    void aDueDateOnADayOffMovesToTheNextWorkingDay() {
        LocalDate saturdayBeforeEaster = LocalDate.of(2026, 4, 4);

        assertThat(new LatePayment(1, K1, FIRST, saturdayBeforeEaster, LocalDate.of(2026, 4, 7), Money.of("1"))
                        .isLate())
                .isFalse();
        assertThat(new LatePayment(1, K1, FIRST, saturdayBeforeEaster, LocalDate.of(2026, 4, 8), Money.of("1"))
                        .isLate())
                .isTrue();
    }

    @Test
    void noRateIsShippedAndADayWithoutOneIsNamed() {
        load("2026-05-10;2000;" + FIRST + ";");
        assertThatThrownBy(() -> notes.issue(late(), A_CLERK)).hasMessage("interest.no-rate[2026-04-16]");

        rate("2026-01-01,10,2026-04-30,made up");
        assertThatThrownBy(() -> notes.issue(late(), A_CLERK)).hasMessage("interest.no-rate[2026-05-01]");

        notes.waive(late(), A_CLERK);
        assertThat(late()).isEmpty();
        assertThat(notes.of(A_CLERK)).isEmpty();
    }

    @Test
    void whatACorrectionTakesOffBearsNone() {
        book(900);
        payments.offsetFully(item(FIRST).ref(), item("PRZ-KOR/2026/00001").ref(), CLERK);

        assertThat(item(FIRST).left()).isEqualTo(Money.of("3132.08"));
        assertThat(late()).isEmpty();
    }

    @Test
    void norDoesMoneyThatWasPaidForIt() {
        book(900);
        load("2026-05-10;3000;" + FIRST + ";", "2026-05-11;480,09;" + FIRST + ";");

        assertThat(notes.undecided(ActivityKind.all()))
                .extracting(LatePayment::amount)
                .containsExactly(Money.of("3000"), Money.of("132.08"));
    }

    /** Each 100 kWh/h more is 348.01 zł. */
    @ParameterizedTest
    @CsvSource({"1000, 0", "900, 0", "1100, 348.01", "1200, 348.01"})
    void norDoesACorrectionAsFarAsALaterOneTakesItBack(int capacityAtLast, String bearing) {
        book(1100);
        time.set("2026-07-01T08:00:00Z");
        load("2026-06-30;348,01;PRZ-KOR/2026/00001;");

        book(capacityAtLast);

        assertThat(Money.sum(notes.undecided(ActivityKind.all()), LatePayment::amount))
                .isEqualTo(Money.of(bearing));
    }

    @Test
    void norDoesAnInvoiceThatKsefHasRejected() {
        load("2026-05-10;3000;" + FIRST + ";");
        rejectFirstInKsef();

        assertThat(late()).isEmpty();
    }

    @Test
    void aNotedPaymentStandsUntilItsNoteIsCancelledWhichKeepsItsNumber() {
        rate("2026-01-01,10,,made up");
        load("2026-05-10;2000;" + FIRST + ";");
        long payment = late().get(0);
        notes.issue(late(), A_CLERK);
        Client clerk = users().clerk("clerk");

        assertThat(clerk.get(clerk.form("/office/invoices/1/payments/%d/reverse".formatted(payment))
                                .location())
                        .text())
                .contains("Cancel the note first");
        notes.cancel(1, A_CLERK);
        requireRefusal("interest.cannot-cancel", () -> notes.cancel(1, A_CLERK));
        notes.issue(late(), A_CLERK);

        assertThat(open()).contains("PRZ-ODS/2026/00002 13.70").noneMatch(item -> item.startsWith(NOTE));
    }

    private List<Long> late() {
        return notes.undecided(ActivityKind.all()).stream().map(LatePayment::id).toList();
    }

    private void rate(String row) {
        assertThat(rows.save(
                        InterestRatesController.TABLE.kept(),
                        file("interest-rates.csv", "from,percent,to,source", row),
                        Map.of(),
                        "admin"))
                .isEmpty();
    }
}
