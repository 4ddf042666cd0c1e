package pl.taryfa.web.ksef;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static pl.taryfa.web.testing.Refusals.requireRefusal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.bank.StatementLoader;
import pl.taryfa.web.ksef.standin.Registry;
import pl.taryfa.web.payments.Balance;
import pl.taryfa.web.payments.Payments;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.Documents;

/** The second stage of March gives each invoice a correction. */
class CorrectionsInKsefTest extends SendingTest {
    private static final String ITS_CORRECTION = "PRZ-KOR/2026/00001";

    @Autowired
    Payments payments;

    @Autowired
    StatementLoader loader;

    @Test
    void aCorrectionWaitsForItsOriginalsNumberAndCitesIt() throws Exception {
        connect();
        bill("2026-03");
        assertThat(bill("2026-03")).isZero();
        rounds();
        assertThat(bill("2026-03")).isEqualTo(4);
        rounds();

        requireAcceptedOnce(8);
        String original = document(FIRST).ksefNumber().orElseThrow().value();
        assertThat(citation(ITS_CORRECTION)).containsExactly("2026-04-01", FIRST, "1", original);
        assertThat(Documents.xmlValues(storedXml(ITS_CORRECTION), "//NrKSeFN")).isEmpty();
        assertThat(Documents.pdfText(pdfOf(ITS_CORRECTION))).contains("Its KSeF number " + original);
    }

    @Test
    void aCorrectionToZeroAndTheInvoiceThatReplacesItAreBothAccepted() throws Exception {
        connect();
        bill("2026-03");
        rounds();
        save(file(
                "customers.csv",
                "customer,name,tax_id,country,address",
                "K1,Beispiel GmbH,DE999999999,DE,Berlin",
                "K2,Example AG,CHE-999.999.999,CH,Bern"));
        bill("2026-03");
        rounds();

        requireAcceptedOnce(10);
        assertThat(citation(ITS_CORRECTION))
                .endsWith(document(FIRST).ksefNumber().orElseThrow().value());
        assertThat(new BigDecimal(
                        Documents.xmlValues(storedXml(ITS_CORRECTION), "//P_15").get(0)))
                .isEqualTo(new BigDecimal(
                                Documents.xmlValues(storedXml(FIRST), "//P_15").get(0))
                        .negate());
        assertThat(Documents.xmlValues(storedXml("PRZ/2026/00005"), "//KodUE | //NrVatUE"))
                .containsExactly("DE", "999999999");
        assertThat(Documents.xmlValues(storedXml("PRZ/2026/00006"), "//NrID")).containsExactly("CHE-999.999.999");
    }

    @Test
    void anInvoiceFromBeforeKsefWasOnHoldsItsCorrectionUntilAClerkSaysWhatBecameOfIt() throws Exception {
        bill("2026-03");
        String number = ksef.registry().plant(storedXml(FIRST));
        connect();
        assertThat(bill("2026-03")).isZero();

        remedies.recordNumber(document(FIRST).id(), KsefNumber.parse(number.toLowerCase(Locale.ROOT)), CLERK);
        remedies.markOutside(document("PRZ/2026/00002").id(), CLERK);
        assertThat(bill("2026-03")).isEqualTo(2);

        assertThat(citation(ITS_CORRECTION)).endsWith(number);
        assertThat(Documents.xmlValues(storedXml("PRZ-KOR/2026/00002"), "//NrKSeFN"))
                .containsExactly("1");
    }

    @Test
    void aTypedNumberMustFitTheSellerTheDayAndNoOtherDocument() throws Exception {
        bill("2026-03");
        var number = new KsefNumber(ksef.registry().plant(storedXml(FIRST)));
        long second = document("PRZ/2026/00002").id();
        remedies.recordNumber(document(FIRST).id(), number, CLERK);

        requireRefusal("ksef.number-in-use", () -> remedies.recordNumber(second, number, CLERK));
        requireRefusal(
                "ksef.number-of-another-seller",
                () -> remedies.recordNumber(second, new KsefNumber("5265877635-20260401-0100001AF629-AF"), CLERK));
        requireRefusal(
                "ksef.number-of-another-day",
                () -> remedies.recordNumber(second, new KsefNumber(NIP + "-20260331-0100001AF629-AF"), CLERK));
    }

    @Test
    void anOlderCorrectionIsNotSentWhileItDeniesThatItsOriginalIsInKsef() throws Exception {
        bill("2026-03");
        bill("2026-03");
        connect();
        long correction = document(ITS_CORRECTION).id();
        remedies.send(document(FIRST).id(), CLERK);
        requireRefusal("ksef.original-awaited", () -> remedies.send(correction, CLERK));
        rounds();

        requireRefusal("ksef.cites-otherwise", () -> remedies.send(correction, CLERK));
        remedies.rewrite(correction, CLERK);
        rounds();

        requireAcceptedOnce(2);
        assertThat(citation(ITS_CORRECTION))
                .endsWith(document(FIRST).ksefNumber().orElseThrow().value());
        assertThat(Documents.xmlValues(xmlOf("UP-1", "2026-03").get(1), "//NrKSeFN"))
                .as("the first bytes stay")
                .containsExactly("1");
    }

    @Test
    void aRejectionReachesTheClerkWithItsCauseAndCanBeSentAgain() {
        ksef.registry().decree(FIRST, 410);
        connect();
        bill("2026-03");
        rounds();

        assertThat(watch.of(ActivityKind.all()))
                .extracting(KsefWatch.Concern::name)
                .containsExactly(FIRST);
        assertThat(column("select body from mail"))
                .singleElement()
                .asString()
                .contains("may not issue invoices for this seller (410");
        requireRefusal(
                "ksef.moved-on", () -> remedies.send(document("PRZ/2026/00002").id(), CLERK));

        remedies.send(document(FIRST).id(), CLERK);
        rounds();
        requireAcceptedOnce(4);
    }

    @Test
    void anAnnulledInvoiceIsIssuedAnewAndNeitherItNorItsReversalIsSentOrOwed() throws Exception {
        ksef.registry().decree(FIRST, 450);
        connect();
        bill("2026-03");
        rounds();
        requireRefusal(
                "ksef.moved-on", () -> remedies.annul(document("PRZ/2026/00002").id(), A_CLERK));

        annul(FIRST);
        bill("2026-03");
        rounds();

        assertThat(ksef.registry().accepted())
                .extracting(Registry.Arrival::number)
                .contains("PRZ/2026/00005")
                .doesNotContain(FIRST, ITS_CORRECTION);
        assertThat(Documents.xmlValues(storedXml("PRZ/2026/00005"), "//P_15 | //RodzajFaktury"))
                .isEqualTo(Documents.xmlValues(storedXml(FIRST), "//P_15 | //RodzajFaktury"));
        assertThat(payments.unpaid(A_CLERK))
                .filteredOn(balance -> balance.contract().equals("UP-1"))
                .extracting(Balance::number)
                .containsExactly("PRZ/2026/00005");
        assertThat(Documents.pdfText(pdfOf(FIRST))).contains("ANNULLED");
        requireSoundXml();
    }

    @Test
    void anAnnulledCorrectionIsDraftedAgainAgainstTheSameOriginal() throws Exception {
        ksef.registry().decree(ITS_CORRECTION, 450);
        connect();
        bill("2026-03");
        rounds();
        bill("2026-03");
        rounds();

        annul(ITS_CORRECTION);
        assertThat(bill("2026-03")).isOne();
        rounds();

        requireAcceptedOnce(8);
        assertThat(Documents.xmlValues(storedXml("PRZ-KOR/2026/00006"), "//P_15 | //NrKSeFFaKorygowanej"))
                .isEqualTo(Documents.xmlValues(storedXml(ITS_CORRECTION), "//P_15 | //NrKSeFFaKorygowanej"));
        assertThat(bill("2026-03")).isZero();
    }

    @Test
    void annullingFreesWhatWasSetAgainstADocumentAndIsNotUndoneAsAPayment() {
        ksef.registry().decree(FIRST, 450);
        connect();
        bill("2026-03");
        rounds();
        loader.load(
                file("bank.csv", "date,amount,title", "2026-04-01,100," + FIRST),
                Optional.of(ActivityKind.TRANSMISSION),
                A_CLERK,
                new Findings());

        annul(FIRST);

        assertThat(
                        column(
                                "select concat_ws(' ', kind, remaining) from receivable where customer = 'K1' order by kind, id"))
                .containsExactly("DOCUMENT 0.00", "DOCUMENT 0.00", "TRANSFER -100.00");
        Client clerk = users().clerk("clerk");
        String offset =
                column("select id from standing_payment where invoice_id = 1").get(0);
        assertThat(clerk.get(clerk.form("/office/invoices/1/payments/%s/reverse".formatted(offset))
                                .location())
                        .text())
                .contains("cannot be reversed");
    }

    private void annul(String number) {
        remedies.annul(document(number).id(), A_CLERK);
        await().until(() -> column("select task_name from scheduled_tasks").isEmpty());
    }

    private List<String> citation(String correction) throws Exception {
        return Documents.xmlValues(storedXml(correction), "//DaneFaKorygowanej/*");
    }
}
