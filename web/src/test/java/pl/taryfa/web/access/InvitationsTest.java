package pl.taryfa.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.testing.ApplicationTest;

class InvitationsTest extends ApplicationTest {

    private static final String PASSWORD = "long enough password";

    @Autowired
    Invitations invitations;

    @Autowired
    Accounts accounts;

    @Autowired
    AccountRepository repository;

    @Test
    void theFirstAdminsLinkWorksOnceAndIsNotOfferedAgain() {
        String token = token(invitations.forFirstAdmin().orElseThrow());

        invitations.accept(token, " Admin ", PASSWORD);

        assertThat(signIn("admin").orElseThrow().role()).isEqualTo(Role.ADMIN);
        assertThatThrownBy(() -> invitations.accept(token, "intruder", PASSWORD))
                .hasMessageStartingWith("invitation.spent");
        assertThat(invitations.forFirstAdmin()).isEmpty();
    }

    @Test
    void aNewLinkReplacesTheOldAndNeitherIsStored() {
        String old = token(invitations.forFirstAdmin().orElseThrow());
        String current = token(invitations.forFirstAdmin().orElseThrow());

        assertThat(invitations.find(old)).isEmpty();
        assertThat(invitations.find(current)).isPresent();
        assertThat(column("select token_hash from invitation")).hasSize(1).doesNotContain(current);
    }

    @ParameterizedTest
    @ValueSource(ints = {11, 73})
    void aRefusedPasswordLeavesNoAccountAndKeepsTheLink(int length) {
        String token = token(invitations.forFirstAdmin().orElseThrow());

        assertThatThrownBy(() -> invitations.accept(token, "admin", "x".repeat(length)))
                .hasMessageStartingWith("account.password-length");
        assertThat(repository.count()).isZero();
        assertThat(invitations.find(token)).isPresent();
    }

    @Test
    void anInvitationSetsOnlyItsOwnAccountsPassword() {
        String token = token(invitations
                .invite("clerk", Role.CLERK, Optional.empty(), ActivityKind.all(), "admin")
                .path());
        assertThat(signIn("clerk")).isEmpty();

        invitations.accept(token, "admin", PASSWORD);

        assertThat(Passwords.matches(
                        PASSWORD, Optional.of(signIn("clerk").orElseThrow().passwordHash())))
                .isTrue();
        assertThat(repository.count()).isOne();
    }

    @Test
    void aLinkLapsesAfterSevenDays() {
        String token = token(invitations
                .invite("clerk", Role.CLERK, Optional.empty(), ActivityKind.all(), "admin")
                .path());

        time.set("2026-04-08T06:00:00Z");

        assertThat(invitations.find(token)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "CLERK, CLERK, , account.login-taken",
        "a b c, CLERK, , account.login-shape",
        "buyer, CUSTOMER, , account.customer-missing",
        "buyer, CUSTOMER, K9, party.unknown-customer",
        "buyer, CLERK, K9, account.customer-unwanted"
    })
    void anAccountThatMakesNoSenseIsRefused(String login, Role role, String customer, String cause) {
        invitations.invite("clerk", Role.CLERK, Optional.empty(), ActivityKind.all(), "admin");

        assertThatThrownBy(() ->
                        invitations.invite(login, role, Optional.ofNullable(customer), ActivityKind.all(), "admin"))
                .hasMessageStartingWith(cause);
    }

    @Test
    void anAdminCannotLockThemselvesOut() {
        accounts.createWithPassword("admin", Role.ADMIN, Optional.empty(), PASSWORD, "admin");
        long id = repository.findByLogin("admin").orElseThrow().id();

        assertThatThrownBy(() -> accounts.setEnabled(id, false, "admin")).hasMessageStartingWith("account.own");
    }

    private Optional<SignedIn> signIn(String login) {
        return repository.findByLogin(login).flatMap(Account::signIn);
    }

    private static String token(String path) {
        return path.substring(Invitations.PATH.length());
    }
}
