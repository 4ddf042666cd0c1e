package pl.taryfa.web.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.money.Money;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.credits.Credit;
import pl.taryfa.web.credits.CreditRegister;

/** Besides the four transmission contracts, K1 has UR-1 at the terminal and UM-1 in storage, with nothing ordered. */
public abstract class CaseworkTest extends BillingTest {
    protected static final SignedIn K1 = new SignedIn("one", "", Role.CUSTOMER, "K1");
    protected static final SignedIn K2 = new SignedIn("two", "", Role.CUSTOMER, "K2");
    protected static final SignedIn A_CLERK = new SignedIn(CLERK, "", Role.CLERK, null);
    protected static final String COMPLAINTS = "complaint,contract,received,answered";
    protected static final String ANNOUNCEMENTS = "announcement,contract,kind,places,from,to,announced";
    protected static final String STORAGE_ORDERS = "order,contract,facility,term,basis,form,from,to,bundles";

    @Autowired
    protected CreditRegister register;

    @Autowired
    protected PartyStore parties;

    @Autowired
    CaseBook book;

    @Autowired
    Filings filings;

    @Autowired
    Answers answers;

    @BeforeEach
    protected void signInEveryActivity() {
        String seller = "Operator,9995282425,Warszawa,PL57999000097171906642660037,operator@example.com";
        save(
                file(
                        "operators.csv",
                        "activity,name,nip,address,iban,email",
                        "transmission," + seller,
                        "regasification," + seller,
                        "storage," + seller),
                file(
                        "contracts.csv",
                        "contract,customer,activity,signed",
                        "UR-1,K1,regasification,2024-01-01",
                        "UM-1,K1,storage,2024-01-01"));
    }

    protected void on(String date) {
        time.set(date + "T10:00:00Z");
    }

    /** Sends the form of a new case, with fields as {@code name=value}, and gives the case's number. */
    protected String open(SignedIn user, String contract, String... fields) {
        return filings.file(filing(user, contract, Optional.empty(), fields), user)
                .number();
    }

    Filing filing(SignedIn user, String code, Optional<Disputed> disputed, String... fields) {
        Map<String, String> form =
                new HashMap<>(Map.of("kind", "complaint", "subject", "Opłata", "body", "Za wysoka."));
        Stream.of(fields).map(field -> field.split("=", 2)).forEach(pair -> form.put(pair[0], pair[1]));
        Contract contract = parties.load().contract(code);
        return new CaseForm(
                        form,
                        user,
                        contract,
                        book.timetable(contract.activity()),
                        disputed,
                        register.of(List.of(contract)).credits().stream()
                                .filter(Credit::isClaimableByCase)
                                .toList(),
                        new ClockTime(time.instant()).date())
                .read(List.of(), UUID.randomUUID());
    }

    protected void answer(String number, String outcome) {
        answers.give(number, outcome, "", words("Sprawdziliśmy."), A_CLERK);
    }

    static Writing words(String body) {
        return new Writing(body, List.of());
    }

    /** K1's, the latest first, each as its state, its worth and what has been paid. */
    protected List<String> credits() {
        return register.of(K1).credits().stream()
                .map(credit -> String.join(
                        " ",
                        credit.state().code(),
                        credit.worth().map(Money::toString).orElse("-"),
                        credit.paid().toString()))
                .toList();
    }

    /** The subject and body of each e-mail to an address, the earliest first. */
    protected List<String> mailTo(String address) {
        return jdbc.sql("select subject || ' ' || body from mail where recipient = ? order by id")
                .param(address)
                .query(String.class)
                .list();
    }
}
