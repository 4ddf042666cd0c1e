package pl.taryfa.web.ksef;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.ksef.client.Credential;
import pl.taryfa.web.ksef.client.Seal;
import pl.taryfa.web.secrets.Vault;

/** How one seller reaches KSeF, and how its last attempts have gone. Its secrets are held only as the vault has locked them. */
@Entity
@Table(name = "ksef_connection")
@DynamicUpdate
class Connection {

    private static final int MOST_DOUBLINGS = 8;

    @Id
    private String nip;

    private int edition;

    @Enumerated(EnumType.STRING)
    private Mode mode = Mode.OFF;

    private String apiAddress = "";
    private String qrAddress = "";
    private byte @Nullable [] token;
    private byte @Nullable [] loginSeal;
    private byte @Nullable [] offlineSeal;

    @JdbcTypeCode(SqlTypes.JSON)
    private @Nullable Text trouble;

    private int failures;
    private @Nullable Instant notBefore;

    protected Connection() {}

    Connection(String nip) {
        this.nip = nip;
    }

    /** A stored login is never sent to another address than the one that it was entered for. */
    void change(Settings settings, Vault vault) {
        if (!settings.apiAddress().equals(apiAddress) || settings.login().isPresent()) {
            token = null;
            loginSeal = null;
        }
        settings.login().ifPresent(login -> keep(login, vault));
        settings.offlineSeal().ifPresent(seal -> offlineSeal = vault.lock(seal.toPem()));
        mode = settings.mode();
        apiAddress = settings.apiAddress();
        qrAddress = settings.qrAddress();
        if (isOn() && (apiAddress.isEmpty() || qrAddress.isEmpty())) {
            throw new Refusal("ksef.addresses-missing");
        }
        if (isOn() && !hasLogin()) {
            throw new Refusal("ksef.login-missing");
        }
        if (mode == Mode.OFFLINE24 && offlineSeal == null) {
            throw new Refusal("ksef.offline-certificate-missing");
        }
        edition++;
        succeeded();
    }

    void forgetSecrets() {
        token = null;
        loginSeal = null;
        offlineSeal = null;
        mode = Mode.OFF;
        edition++;
    }

    void succeeded() {
        trouble = null;
        failures = 0;
        notBefore = null;
    }

    /** Waits as long as KSeF has asked, or else twice as long as last time. */
    void failed(Text reason, Duration asked, Duration firstPause, Instant now) {
        trouble = reason;
        notBefore =
                now.plus(asked.isZero() ? firstPause.multipliedBy(1L << Math.min(failures, MOST_DOUBLINGS)) : asked);
        failures++;
    }

    boolean mayBeUsedAt(Instant now) {
        return isOn() && (notBefore == null || !now.isBefore(notBefore));
    }

    Credential login(Vault vault) {
        return loginSeal(vault)
                .<Credential>map(seal -> seal)
                .or(() -> Optional.ofNullable(token)
                        .map(locked -> new Credential.Token(new String(vault.unlock(locked), UTF_8))))
                .orElseThrow(() -> new Refusal("ksef.login-missing"));
    }

    Optional<Seal> loginSeal(Vault vault) {
        return unlocked(loginSeal, vault);
    }

    Optional<Seal> offlineSeal(Vault vault) {
        return unlocked(offlineSeal, vault);
    }

    int edition() {
        return edition;
    }

    public String nip() {
        return nip;
    }

    public Mode mode() {
        return mode;
    }

    public boolean isOn() {
        return mode != Mode.OFF;
    }

    public String apiAddress() {
        return apiAddress;
    }

    public String qrAddress() {
        return qrAddress;
    }

    public boolean hasToken() {
        return token != null;
    }

    public boolean hasLogin() {
        return token != null || loginSeal != null;
    }

    public boolean hasSecrets() {
        return hasLogin() || offlineSeal != null;
    }

    public Optional<Text> trouble() {
        return Optional.ofNullable(trouble).filter(reason -> isOn());
    }

    public Optional<Instant> notBefore() {
        return Optional.ofNullable(notBefore);
    }

    private void keep(Credential login, Vault vault) {
        if (login instanceof Seal seal) {
            loginSeal = vault.lock(seal.toPem());
        } else {
            token = vault.lock(((Credential.Token) login).secret().getBytes(UTF_8));
        }
    }

    private static Optional<Seal> unlocked(byte @Nullable [] locked, Vault vault) {
        return Optional.ofNullable(locked).map(bytes -> Seal.read(List.of(vault.unlock(bytes)), ""));
    }
}
