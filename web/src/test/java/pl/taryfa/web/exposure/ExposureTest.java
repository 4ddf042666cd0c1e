package pl.taryfa.web.exposure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.dossiers.Dossiers;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.payments.Payments;
import pl.taryfa.web.quotes.Shops;

/** UP-4 holds 1000 kWh/h until September 2026, at 0.3808 gr an hour, with 23% VAT. */
class ExposureTest extends BillingTest {
    private static final SignedIn A_CLERK = new SignedIn(CLERK, "", Role.CLERK, null);

    @Autowired
    Exposures exposures;

    @Autowired
    Shops shops;

    @Autowired
    Payments payments;

    @Autowired
    Dossiers dossiers;

    @Autowired
    InvoiceArchive documents;

    /** March is 2829.34 net and 3480.09 gross, April 2741.76 and 3372.36, and May 2833.15 and 3484.77. */
    @Test
    void aMonthMovesFromUnbilledToUnpaidAndThenOut() {
        assertThat(exposure())
                .isEqualTo(new Exposure(Money.ZERO, Money.of("6852.45"), Money.of("3484.77"), Money.ZERO, false));

        bill("2026-03");
        assertThat(exposure())
                .isEqualTo(
                        new Exposure(Money.of("3480.09"), Money.of("3372.36"), Money.of("3484.77"), Money.ZERO, false));

        pay("3000");
        assertThat(exposure().unpaid()).isEqualTo(Money.of("480.09"));
        assertThatThrownBy(() -> pay("480.10")).isInstanceOf(Refusal.class);
        pay("480.09");
        assertThat(payments.unpaid(new SignedIn("k4", "", Role.CUSTOMER, "K4"))).isEmpty();
        assertThat(payments.unpaid(A_CLERK)).hasSize(3);
    }

    @Test
    void onlySecurityThatIsValidTodayCounts() {
        assertThat(dossiers.save(
                        file(
                                "securities.csv",
                                "contract,reference,kind,amount_pln,valid_from,valid_to,cancelled",
                                "UP-4,A,deposit,10000,2026-01-01,2026-04-01,",
                                "UP-4,B,surety,300,2026-04-01,,",
                                "UP-4,C,surety,1,2026-04-02,,",
                                "UP-4,D,surety,2,2026-01-01,2026-03-31,",
                                "UP-4,E,surety,4,2026-01-01,,yes",
                                "UP-3,F,surety,8,2026-01-01,,"),
                        Map.of(),
                        CLERK))
                .isEmpty();

        assertThat(exposure().headroom()).isEqualTo(Money.of("-37.22"));
    }

    @Test
    void whatNoTariffPricesYetIsNotTakenAsFree() {
        save(file("bookings.csv", BOOKINGS, "LATE,UP-4,300004,monthly,firm,2028-03-01,2028-03-31,1000"));

        assertThat(exposure().partial()).isTrue();
    }

    @Test
    void allThatWasDueByADayIsRecordedAsPaidAtOnce() {
        bill("2026-03");
        time.set("2026-05-01T10:00:00Z");

        payments.settleDueBy(LocalDate.of(2026, 4, 14), A_CLERK);
        assertThat(payments.unpaid(A_CLERK)).hasSize(4);
        payments.settleDueBy(LocalDate.of(2026, 4, 15), A_CLERK);
        assertThat(payments.unpaid(A_CLERK)).isEmpty();
    }

    private void pay(String amount) {
        payments.record(
                documents.of(GasMonth.parse("2026-03")).get("UP-4").get(0),
                LocalDate.of(2026, 4, 1),
                Money.of(amount),
                CLERK);
    }

    private Exposure exposure() {
        Books books = exposures.open(A_CLERK);
        Contract contract = books.parties().contract("UP-4");
        return books.of(contract, shops.of(contract.activity()).heldBy(contract));
    }
}
