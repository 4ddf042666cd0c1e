package pl.taryfa.web.ksef;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.security.Signature;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.ksef.client.Credential;
import pl.taryfa.web.ksef.client.Seal;
import pl.taryfa.web.ksef.standin.Certificates;
import pl.taryfa.web.ksef.standin.Gate;
import pl.taryfa.web.ksef.standin.Registry;
import pl.taryfa.web.testing.Documents;

class OfflineAndCodesTest extends SendingTest {
    @Test
    void theCodeOnARenderedPdfHoldsTheHashOfTheStoredXml() throws Exception {
        connect();
        bill("2026-03");
        assertThat(Documents.pdfText(pdfOf(FIRST))).contains("OFFLINE").doesNotContain("CERTYFIKAT");
        rounds();

        String number = document(FIRST).ksefNumber().orElseThrow().value();
        assertThat(Documents.qrCodes(pdfOf(FIRST)))
                .containsExactly(QR + "/invoice/9995282425/01-04-2026/" + hashInLink());
        assertThat(Documents.pdfText(pdfOf(FIRST)))
                .contains("Payment reference PRZ/2026/00001 KSeF " + number)
                .doesNotContain("OFFLINE");
    }

    @Test
    void aLinkHasNoCharacterOfPlainBase64() {
        var links = new VerificationLinks(
                QR, "1111111111", LocalDate.of(2026, 2, 1), "UtQp9Gpc51y+u3xApZjIjgkpZ01js/J8KflSPW8WzIE=");

        assertThat(links.toInvoice(Optional.empty()).link())
                .isEqualTo(QR + "/invoice/1111111111/01-02-2026/UtQp9Gpc51y-u3xApZjIjgkpZ01js_J8KflSPW8WzIE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RSA", "EC"})
    void anOfflineInvoiceCarriesTheSignedSecondCodeUntilItHasItsNumber(String algorithm) throws Exception {
        Seal seal = Certificates.forOffline(algorithm);
        connect(Mode.OFFLINE24, new Credential.Token(Gate.TOKEN), Optional.of(seal));
        bill("2026-03");

        List<String> codes = Documents.qrCodes(pdfOf(FIRST));
        String signed = "qr.example.com/certificate/Nip/9995282425/9995282425/01F20A5D352AE590/" + hashInLink();
        assertThat(codes).hasSize(2).first().asString().startsWith("https://" + signed + "/");
        Signature check =
                Signature.getInstance(algorithm.equals("RSA") ? "RSASSA-PSS" : "SHA256withECDSAinP1363Format");
        if (algorithm.equals("RSA")) {
            check.setParameter(new PSSParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, 32, 1));
        }
        check.initVerify(seal.certificate().getPublicKey());
        check.update(signed.getBytes(UTF_8));
        assertThat(check.verify(Base64.getUrlDecoder().decode(codes.get(0).replaceFirst(".*/", ""))))
                .isTrue();

        rounds();
        assertThat(ksef.registry().accepted()).hasSize(4).allMatch(Registry.Arrival::offline);
        assertThat(Documents.pdfText(pdfOf(FIRST))).doesNotContain("CERTYFIKAT");
    }

    @Test
    void anInvoiceThatMissesItsDayIsOfflineAndDueOnTheNextBusinessDay() {
        time.set("2026-04-03T21:59:00Z");
        connect();
        bill("2026-03");
        assertThat(watch.of(ActivityKind.all())).isEmpty();

        time.set("2026-04-03T22:00:00Z");
        assertThat(standing()).as("after the weekend and Easter Monday").isEqualTo("Offline: send by 2026-04-07");
        time.set("2026-04-08T06:00:00Z");
        assertThat(standing()).isEqualTo("Offline: was to be sent by 2026-04-07");

        rounds();
        assertThat(ksef.registry().accepted()).hasSize(4).allMatch(Registry.Arrival::offline);
    }

    @Test
    void aRejectedOfflineInvoiceGoesAgainAsATechnicalCorrection() throws Exception {
        ksef.registry().decree(FIRST, 430);
        connect(Mode.OFFLINE24, new Credential.Token(Gate.TOKEN), Optional.of(Certificates.forOffline("EC")));
        bill("2026-03");
        rounds();
        String rejected = document(FIRST).hash();
        List<String> substance = Documents.xmlValues(storedXml(FIRST), "//Podmiot1 | //Podmiot2 | //Fa");

        remedies.rewrite(document(FIRST).id(), CLERK);
        rounds();

        requireAcceptedOnce(4);
        assertThat(ksef.registry().accepted().get(3).corrects())
                .isEqualTo(rejected)
                .isNotEqualTo(document(FIRST).hash());
        assertThat(Documents.xmlValues(storedXml(FIRST), "//Podmiot1 | //Podmiot2 | //Fa"))
                .isEqualTo(substance);
    }

    private String standing() {
        return ((Value.State) watch.of(ActivityKind.all()).get(0).standing())
                .text()
                .in(Language.ENGLISH);
    }

    private String hashInLink() throws Exception {
        byte[] hash = MessageDigest.getInstance("SHA-256")
                .digest(xmlOf("UP-1", "2026-03").get(0));
        return Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
    }
}
