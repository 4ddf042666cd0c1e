package pl.taryfa.web.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.web.testing.Refusals.requireRefusal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.payments.Receivable;

class MatchingTest extends SettlingTest {
    private static final String FIRST_OPEN = FIRST + " 3480.09";
    private static final String SECOND_OPEN = "PRZ/2026/00002 6960.19";
    private static final String MT940 = """
            :20:1
            :25:PL57999000097171906642660037
            :60F:C260410PLN0,00
            :61:2604100410CN1000,00NTRFNONREF//B1
            :86:911 PRZELEW; Z RACH.: 74999000090000000000000001; OD: PIERWSZA; TYT.: PRZ/2026/0
            0001; TNR: 1
            :62F:C260410PLN1000,00
            """;

    @Autowired
    Transfers transfers;

    @Autowired
    Reconciliation reconciliation;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Zapłata za f-rę prz 2026 00001. |                            | DOCUMENT_NUMBER",
                "/VAT/650,75/IDC/9995282425/INV/PRZ/2026/00001/TXT/marzec | | DOCUMENT_NUMBER",
                "KSeF 9995282425-20260401-0100 001AF629-00 |                  | KSEF_NUMBER",
                "za gaz | 74 9990 0009 0000 0000 0000 0001                    | ACCOUNT_AND_AMOUNT"
            })
    void aTransferSettlesItsInvoiceByAnyClue(String title, String account, Match.Clue clue) {
        jdbc.sql("""
                insert into ksef_delivery (invoice_id, state, offline, qr_address, ksef_number, accepted_on)
                values (1, 'ACCEPTED', false, '', '9995282425-20260401-0100001AF629-00', '2026-04-01')
                """).update();

        load("2026-04-10;3 480,09;%s;%s".formatted(title, Objects.toString(account, "")));

        assertThat(open()).containsExactly(SECOND_OPEN);
        assertThat(transfer(1).clue()).contains(clue);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3480,09;za gaz;",
                "3480,09;PRZ/2026/000012;",
                "3480,00;za gaz;" + K1_BANK,
                "6960,19;PRZ/2026/00002;" + K1_BANK,
                "10440,28;PRZ/2026/00001 PRZ/2026/00002;",
                "-3480,09;PRZ/2026/00001;"
            })
    void whatIsInDoubtIsLeftToAClerk(String row) {
        load("2026-04-10;" + row);

        assertThat(open()).containsExactly(FIRST_OPEN, SECOND_OPEN);
        assertThat(reconciliation.unmatchedCount(ActivityKind.all())).isOne();
    }

    @Test
    void partPaymentsAddUpAndAnOverpaymentStaysOnTheAccountUntilItIsReturned() {
        load("2026-04-10;3000;" + FIRST + ";");
        assertThat(open()).containsExactly(FIRST + " 480.09", SECOND_OPEN);

        load("2026-04-11;500;reszta " + FIRST + ";");
        assertThat(open()).containsExactly(SECOND_OPEN, "reszta " + FIRST + " -19.91");

        load("2026-04-12;-19,91;zwrot nadpłaty;" + K1_BANK, "2026-04-12;-25;opłata za rachunek;");
        assertThat(open()).containsExactly(SECOND_OPEN);
        assertThat(transfer(4).state()).isEqualTo(Transfer.State.SET_ASIDE);
    }

    @Test
    void aCorrectionThatThePayerHasTakenOffIsSetAgainstItsInvoice() {
        book(900);

        load("2026-05-20;3132,08;PRZ/2026/00001 minus PRZ-KOR/2026/00001;");

        assertThat(open()).containsExactly(SECOND_OPEN);
    }

    @Test
    void aSecondPaymentOfASettledInvoiceIsNotCreditedUnseen() {
        load("2026-04-10;3480,09;" + FIRST + ";", "2026-04-10;3480,09;" + FIRST + ";");

        assertThat(open()).containsExactly(SECOND_OPEN);
        assertThat(transfer(2).state()).isEqualTo(Transfer.State.UNMATCHED);
    }

    @Test
    void aStatementCountsOnceHoweverOftenAndInWhicheverFormatItIsLoaded() throws Exception {
        Callable<Text> loading = () -> loader.load(file("one.sta", MT940), Optional.empty(), A_CLERK, new Findings())
                .orElseThrow();

        assertThat(atOnce(List.of(loading, loading)))
                .containsExactlyInAnyOrder(Text.of("bank.loaded", 1, 1, 0), Text.of("bank.nothing-new", 1));
        String row = "2026-04-10;1000;Przelew: " + FIRST + ";" + K1_BANK;
        assertThat(load(row)).isEqualTo(Text.of("bank.nothing-new", 1));
        assertThat(open()).contains(FIRST + " 2480.09");

        assertThat(load(row, row)).as("a second, equal payment on that day").isEqualTo(Text.of("bank.loaded", 1, 1, 1));
        assertThat(loader.load(file("two.sta", MT940.replace("B1", "B2")), Optional.empty(), A_CLERK, new Findings()))
                .as("which the bank's later statement repeats")
                .contains(Text.of("bank.nothing-new", 1));
        assertThat(open()).contains(FIRST + " 1480.09");
    }

    @Test
    void anEqualPaymentOfAnotherInvoiceIsNoRepeatWhereverItStands() {
        loadMt940(MT940);

        assertThat(load("2026-04-10;1000;za gaz;" + K1_BANK, "2026-04-10;1000;" + FIRST + ";" + K1_BANK))
                .isEqualTo(Text.of("bank.loaded", 1, 0, 1));
        assertThat(load("2026-04-10;1000;PRZ/2026/00009;" + K1_BANK)).isEqualTo(Text.of("bank.loaded", 1, 0, 0));

        assertThat(column("select title from bank_transfer order by id"))
                .containsExactly(FIRST, "za gaz", "PRZ/2026/00009");
    }

    @Test
    void aTableRepeatsAnEntryOfAFurtherAccountWhoseDetailsWereTakenWhole() {
        loadMt940(MT940.replace("PL57", "PL58")
                .replaceFirst("(?s):86:.*?\n:62F", ":86:PRZELEW OD PIERWSZA " + FIRST + "\n:62F"));

        assertThat(load("2026-04-10;1000;" + FIRST + ";")).isEqualTo(Text.of("bank.nothing-new", 1));
        assertThat(open()).contains(FIRST + " 2480.09");
    }

    private void loadMt940(String content) {
        assertThat(loader.load(
                        file("one.sta", content), Optional.of(ActivityKind.TRANSMISSION), A_CLERK, new Findings()))
                .isPresent();
    }

    @Test
    void aClerkMatchesTheRestAndThePayersAccountIsThenKnown() {
        String bank = "PL47999000090000000000000002";
        load("2026-04-10;960,19;gaz;" + bank);
        Receivable second =
                receivables.open(ActivityKind.all(), Optional.of("K2")).get(0);

        reconciliation.settle(1, second, A_CLERK);
        requireRefusal("bank.in-use", () -> reconciliation.assign(1, K1, A_CLERK));
        load("2026-04-11;6000;gaz;" + bank);

        assertThat(open()).containsExactly(FIRST_OPEN);
    }

    @Test
    void aFaultyStatementOrAnotherActivitysLoadsNothing() {
        var storageClerk = new SignedIn("other", "", Role.CLERK, null, Set.of(ActivityKind.STORAGE));
        var findings = new Findings();

        loader.load(file("a.sta", MT940), Optional.empty(), storageClerk, findings);
        assertThat(findings.faults()).extracting(fault -> fault.cause().key()).containsExactly("bank.others-account");
        assertThat(faultsOf(MT940.replace("PL57", "PL58"))).containsExactly("bank.unknown-account");
        assertThat(faultsOf(MT940.replace("2604100410", "2606100610"))).containsExactly("bank.future");
        assertThat(faultsOf("Data księgowania;Kwota;Tytułem\n2026-04-10;1;a")).containsExactly("bank.choose-seller");
        assertThat(faultsOf("date;amount;title;currency\n2026-04-10;1;a;PLN\n2026-04-10;1,2345;b;EUR"))
                .containsExactly("cell.not-money", "bank.currency");
        assertThat(column("select id from bank_transfer union all select id from bank_statement"))
                .isEmpty();
    }

    private List<String> faultsOf(String content) {
        var findings = new Findings();
        assertThat(loader.load(file("statement", content), Optional.empty(), A_CLERK, findings))
                .isEmpty();
        return findings.faults().stream().map(fault -> fault.cause().key()).toList();
    }

    private Transfer transfer(long id) {
        return transfers.require(id, ActivityKind.all());
    }
}
