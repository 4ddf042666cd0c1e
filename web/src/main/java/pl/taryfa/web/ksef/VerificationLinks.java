package pl.taryfa.web.ksef;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import pl.taryfa.web.ksef.client.Seal;
import pl.taryfa.web.pages.QrCode;

/** The links in an invoice's QR codes. They use Base64URL with no padding, not the API's plain Base64. */
record VerificationLinks(String address, String nip, LocalDate issueDate, String hashInBase64) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd-MM-uuuu", Locale.ROOT);

    /** Code I, which finds the invoice in KSeF. */
    QrCode toInvoice(Optional<KsefNumber> number) {
        return new QrCode(
                String.join("/", address, "invoice", nip, DAY.format(issueDate), hash()),
                number.map(KsefNumber::value).orElse("OFFLINE"));
    }

    /** Code II, by which the seller vouches for an offline invoice that has no number yet. */
    QrCode toCertificate(Seal seal) {
        String link = String.join("/", address, "certificate", "Nip", nip, nip, seal.serialNumber(), hash());
        byte[] signature = seal.sign(link.replaceFirst("^https?://", "").getBytes(UTF_8));
        return new QrCode(link + "/" + encoded(signature), "CERTYFIKAT");
    }

    private String hash() {
        return encoded(Base64.getDecoder().decode(hashInBase64));
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
