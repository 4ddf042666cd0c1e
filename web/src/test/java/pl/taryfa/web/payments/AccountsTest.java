package pl.taryfa.web.payments;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.web.testing.Refusals.requireRefusal;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.bank.SettlingTest;
import pl.taryfa.web.testing.Client;

class AccountsTest extends SettlingTest {
    private static final String CORRECTION = "PRZ-KOR/2026/00001";
    private static final LocalDate TODAY = LocalDate.of(2026, 5, 20);

    @Autowired
    PaymentRows rows;

    @Autowired
    PaymentReminders reminders;

    @Test
    void aCorrectionIsSetAgainstAnInvoiceAndBothSidesAreReversedTogether() {
        book(900);
        Receivable.Ref invoice = item(FIRST).ref();
        Receivable.Ref correction = item(CORRECTION).ref();
        Receivable.Ref others =
                receivables.open(ActivityKind.all(), Optional.of("K2")).get(0).ref();

        requireRefusal("payments.amount", () -> payments.offset(invoice, correction, Money.of("348.02"), CLERK));
        requireRefusal("payments.cannot-offset", () -> payments.offset(others, correction, Money.of("1"), CLERK));
        assertThat(payments.offset(invoice, correction, Money.of("300"), CLERK))
                .isEqualTo(Text.of("audit.offset", "300.00", FIRST, CORRECTION));
        assertThat(open()).contains(FIRST + " 3180.09", CORRECTION + " -48.01");

        long payment = rows.of(correction).get(0).id();
        payments.reverse(correction, payment, CLERK);
        requireRefusal("payments.gone", () -> payments.reverse(correction, payment, CLERK));
        assertThat(open()).contains(FIRST + " 3480.09", CORRECTION + " -348.01");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-04-15, NOT_DUE",
        "2026-04-16, TO_30",
        "2026-05-15, TO_30",
        "2026-05-16, TO_60",
        "2026-06-15, TO_90",
        "2026-07-14, TO_90",
        "2026-07-15, OLDER"
    })
    void whatIsOpenAgesFromItsDueDate(LocalDate day, Ageing.Band band) {
        assertThat(new Ageing(K1, receivables.of(K1), day).in(band)).isEqualTo(Money.of("3480.09"));
    }

    @Test
    void aStatementRunsFromItsOpeningBalanceToWhatIsOpen() {
        payments.record(item(FIRST).ref(), LocalDate.of(2026, 4, 5), Money.of("480.09"), CLERK);
        load("2026-04-20;3500;" + FIRST + ";");
        book(900);

        AccountStatement statement =
                AccountStatement.of(receivables.of(K1), rows.of(K1), LocalDate.of(2026, 4, 5), TODAY);

        assertThat(statement.opening()).isEqualTo(Money.of("3480.09"));
        assertThat(statement.movements())
                .extracting(movement -> movement.balance().toString())
                .containsExactly("3000.00", "-500.00", "-848.01");
        assertThat(statement.closing()).isEqualTo(new Ageing(K1, receivables.of(K1), TODAY).balance());
    }

    @Test
    void aReminderListsWhatIsOverdueAndGoesOnceADayToThoseInArrears() {
        load("2026-04-10;480,09;" + FIRST + ";", "2026-04-10;6960,19;PRZ/2026/00002;");

        assertThat(reminders.send(account -> true, A_CLERK)).isEqualTo(Text.of("accounts.reminded", 1));
        assertThat(reminders.send(account -> true, A_CLERK)).isEqualTo(Text.of("accounts.reminded", 0));
        assertThat(column("select recipient || body from mail"))
                .singleElement()
                .asString()
                .startsWith("k1@example.com")
                .contains("PRZ/2026/00001, due 2026-04-15: 3\u00A0000.00 zł", "PL57 9990");
    }

    @Test
    void aCustomerWithNoAddressIsNamedAndDoesNotCountAsReminded() {
        save(file("customers.csv", "customer,name,tax_id,country,address,email", "K2,Druga,9996704124,PL,Łódź,"));

        assertThat(reminders.send(account -> true, A_CLERK)).isEqualTo(Text.of("accounts.reminded-but", 1, "K2"));
        reminders.sendEvery(7);

        assertThat(column("select customer from payment_reminder")).containsExactly("K1");
    }

    /** 1 May 2026 is a holiday and a Friday. */
    @ParameterizedTest
    @CsvSource({"2026-05-04, false", "2026-05-05, true"})
    void nobodyIsInArrearsUntilTheWorkingDayAfterADayOffHasPassed(LocalDate day, boolean inArrears) {
        Receivable first = item(FIRST);
        var dueOnAHoliday = new Receivable(
                first.ref(),
                FIRST,
                K1,
                first.sellerNip(),
                first.date(),
                LocalDate.of(2026, 5, 1),
                first.amount(),
                first.left(),
                Optional.empty(),
                true);

        assertThat(new Ageing(K1, List.of(dueOnAHoliday), day).isInArrears()).isEqualTo(inArrears);
    }

    @Test
    void nobodyIsRemindedOfAnInvoiceThatKsefHasRejected() {
        rejectFirstInKsef();

        reminders.send(account -> true, A_CLERK);

        assertThat(column("select recipient from mail")).containsExactly("k2@example.com");
    }

    @Test
    void theJobRemindsAtItsIntervalAndOnlyIfItIsSwitchedOn() {
        reminders.sendDue();
        reminders.sendEvery(36);
        assertThat(column("select recipient from mail")).isEmpty();

        for (int day = 0; day <= 7; day++) {
            reminders.sendEvery(7);
            time.pass(Duration.ofDays(1));
        }
        assertThat(column("select sent_on from payment_reminder where customer = 'K2' order by 1"))
                .containsExactly("2026-05-20", "2026-05-27");
    }

    @Test
    void theSalesRegisterHasEachDocumentInItsMonthOfIssueWithUsersTextAsText() {
        book(900);
        Client clerk = users().clerk("clerk");

        assertThat(clerk.get("/office/invoices/register?month=2026-04&format=csv")
                        .text()
                        .lines())
                .hasSize(3)
                .element(1)
                .isEqualTo(
                        "PRZ/2026/00001,invoice,2026-04-01,2026-03-31,2026-04-15,transmission,9995282425,UP-1,K1,'=Pierwsza,PL,9997926996,,,unsent,23,2829.34,650.75,3480.09");
        assertThat(clerk.get("/office/invoices/register?month=2026-05&format=csv")
                        .text()
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .endsWith("PRZ/2026/00001,,unsent,23,-282.93,-65.08,-348.01");
        assertThat(users().clerk("other", ActivityKind.STORAGE)
                        .get("/office/invoices/register?month=2026-04&format=csv")
                        .text()
                        .lines())
                .hasSize(1);
    }
}
