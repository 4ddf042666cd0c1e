package pl.taryfa.web.bank;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.payments.CustomerAccount;
import pl.taryfa.web.payments.Payments;
import pl.taryfa.web.payments.Receivable;
import pl.taryfa.web.payments.Receivables;

/**
 * K1 and K2 have March invoices of 1 April, due on 15 April, for 1000 and 2000 kWh/h at 0.3808 gr for 743 hours. With VAT
 * they come to 3480.09 and 6960.19 zł. It is 20 May.
 */
public abstract class SettlingTest extends BillingTest {
    protected static final SignedIn A_CLERK = new SignedIn(CLERK, "", Role.CLERK, null);
    protected static final CustomerAccount K1 = new CustomerAccount(ActivityKind.TRANSMISSION, "K1");
    protected static final String FIRST = "PRZ/2026/00001";
    protected static final String K1_BANK = "PL74999000090000000000000001";

    @Autowired
    protected Receivables receivables;

    @Autowired
    protected Payments payments;

    @Autowired
    protected StatementLoader loader;

    @Override
    @BeforeEach
    protected void uploadTheFirstFacts() {
        withoutSecondApproval();
        save(
                file(
                        "operators.csv",
                        "activity,name,nip,address,iban",
                        "transmission,Operator,9995282425,Warszawa,PL57999000097171906642660037"),
                file(
                        "customers.csv",
                        "customer,name,tax_id,country,address,email,iban",
                        "K1,=Pierwsza,9997926996,PL,Łódź,k1@example.com," + K1_BANK,
                        "K2,Druga,9996704124,PL,Łódź,k2@example.com,"),
                file(
                        "contracts.csv",
                        "contract,customer,activity,signed",
                        "UP-1,K1,transmission,2024-01-01",
                        "UP-2,K2,transmission,2024-01-01"),
                file("points.csv", "point,name,group,kind", "X,Zakład,Ewy,end-user"));
        book(1000);
        time.set("2026-05-20T08:00:00Z");
    }

    /** Sets K1's capacity and bills March. At 900 kWh/h the month is 3132.08 zł, which makes a correction of -348.01. */
    protected void book(int capacity) {
        save(file(
                "bookings.csv",
                BOOKINGS,
                "B1,UP-1,X,yearly,firm,2025-10-01,2026-09-30," + capacity,
                "B2,UP-2,X,yearly,firm,2025-10-01,2026-09-30,2000"));
        bill("2026-03");
    }

    /** Rows are a date, an amount, a title and the other side's account, with semicolons. */
    protected Text load(String... rows) {
        var findings = new Findings();
        InputFile file = file("bank.csv", "date;amount;title;counterparty_account", String.join("\n", rows));
        return loader.load(file, Optional.of(ActivityKind.TRANSMISSION), A_CLERK, findings)
                .orElseThrow(() -> new AssertionError(findings.faults()));
    }

    protected void rejectFirstInKsef() {
        jdbc.sql(
                        "insert into ksef_delivery (invoice_id, state, offline, qr_address, cause) values (1, 'REJECTED', false, '', '{}')")
                .update();
    }

    /** All that has anything left, with what. */
    protected List<String> open() {
        return receivables.open(ActivityKind.all(), Optional.empty()).stream()
                .map(item -> item.number() + " " + item.left())
                .toList();
    }

    protected Receivable item(String number) {
        return receivables.of(K1).stream()
                .filter(item -> item.number().equals(number))
                .findFirst()
                .orElseThrow();
    }
}
