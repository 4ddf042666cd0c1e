package pl.taryfa.web.ksef;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.web.testing.Refusals.requireRefusal;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.web.ksef.client.Credential;
import pl.taryfa.web.ksef.client.Seal;
import pl.taryfa.web.ksef.standin.Certificates;
import pl.taryfa.web.secrets.Vault;

class SettingsTest {
    private static final Vault VAULT = new Vault("k".repeat(32));
    private static final Optional<Credential> TOKEN = Optional.of(new Credential.Token("secret"));

    @Test
    void aKsefNumberIsCheckedByItsChecksumUnlessItIsOfTheOlderKind() {
        assertThat(KsefNumber.parse(" 5265877635-20250826-0100001af629-AF").acceptedOn())
                .isEqualTo("2025-08-26");
        assertThat(KsefNumber.parse("5265877635-20250826-010000-1AF629-00").nip())
                .isEqualTo("5265877635");
        requireRefusal("ksef.number-checksum", () -> KsefNumber.parse("5265877635-20250826-0100001AF628-AF"));
        requireRefusal("ksef.number-shape", () -> KsefNumber.parse("PRZ/2026/00001"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://example.com/v2",
                "example.com",
                "https://user:password@example.com",
                "https://example.com/?a=b",
                "file:///v2",
                "https://a b"
            })
    void anAddressMustBePlainHttps(String address) {
        requireRefusal("ksef.address-shape", () -> settings(Mode.ONLINE, address, TOKEN));
    }

    @Test
    void aStoredLoginIsKeptForItsAddressAndNeverGoesToAnother() {
        var connection = new Connection("9995282425");
        connection.change(settings(Mode.ONLINE, "https://one.example.com/v2/", TOKEN), VAULT);
        connection.change(settings(Mode.ONLINE, "https://one.example.com/v2", Optional.empty()), VAULT);

        assertThat(connection.login(VAULT)).isEqualTo(TOKEN.get()).asString().doesNotContain("secret");
        requireRefusal("vault.other-key", () -> connection.login(new Vault("x".repeat(32))));
        requireRefusal("vault.no-key", () -> connection.login(new Vault("")));
        requireRefusal(
                "ksef.login-missing",
                () -> connection.change(settings(Mode.ONLINE, "https://two.example.com/v2", Optional.empty()), VAULT));
    }

    @Test
    void offlineModeNeedsACertificateOfTheOfflineType() {
        requireRefusal(
                "ksef.offline-certificate-missing",
                () -> new Connection("9995282425")
                        .change(settings(Mode.OFFLINE24, "https://example.com", TOKEN), VAULT));
        requireRefusal(
                "ksef.not-an-offline-certificate",
                () -> new Settings(Mode.OFFLINE24, "", "", TOKEN, Optional.of(Certificates.forLogin("EC"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"RSA", "EC"})
    void aCertificateIsReadFromPkcs12OrFromItsTwoFiles(String algorithm) throws Exception {
        Seal seal = Certificates.forLogin(algorithm);
        List<byte[]> pem = Certificates.asPem(seal, "a password");
        byte[] otherKey = Certificates.asPem(Certificates.forOffline(algorithm), "a password")
                .get(1);

        assertThat(Seal.read(List.of(Certificates.asPkcs12(seal, "a password")), "a password"))
                .isEqualTo(seal);
        assertThat(Seal.read(pem, "a password")).isEqualTo(seal);
        assertThat(Seal.read(List.of(pem.get(1), seal.certificate().getEncoded()), "a password"))
                .isEqualTo(seal);
        requireRefusal("ksef.certificate-unreadable", () -> Seal.read(pem, "another"));
        requireRefusal("ksef.certificate-unreadable", () -> Seal.read(pem.subList(0, 1), ""));
        requireRefusal("ksef.key-of-another", () -> Seal.read(List.of(pem.get(0), otherKey), "a password"));
    }

    private static Settings settings(Mode mode, String address, Optional<Credential> login) {
        return new Settings(mode, address, "https://qr.example.com", login, Optional.empty());
    }
}
