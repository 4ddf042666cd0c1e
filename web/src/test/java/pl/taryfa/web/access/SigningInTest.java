package pl.taryfa.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfa.web.testing.Users.PASSWORD;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Base32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.testing.ApplicationTest;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.Command;

class SigningInTest extends ApplicationTest {
    private static final String NEW_PASSWORD = "another long password";

    @Autowired
    Invitations invitations;

    @Autowired
    SignIns signIns;

    @Test
    void codesAreThoseOfRfc6238() {
        var totp = new Totp("12345678901234567890".getBytes(UTF_8));

        assertThat(totp.stepOf("287 082", Instant.ofEpochSecond(59))).contains(1L);
        assertThat(totp.stepOf("081804", Instant.ofEpochSecond(1_111_111_109 + 30)))
                .isPresent();
        assertThat(totp.stepOf("081804", Instant.ofEpochSecond(1_111_111_109 + 60)))
                .isEmpty();
    }

    @Test
    void aSecondFactorIsAskedForAndEachCodeWorksOnce() {
        Totp app = enrol(users().clerk("clerk"));
        time.pass(Duration.ofSeconds(30));

        assertThat(attempt("clerk", PASSWORD, "")).isEqualTo("/login?error");
        assertThat(attempt("clerk", "a wrong password", codeOf(app))).isEqualTo("/login?error");
        assertThat(attempt("clerk", PASSWORD, codeOf(app))).isEqualTo("/office/home");
        assertThat(attempt("clerk", PASSWORD, codeOf(app))).isEqualTo("/login?error");

        users().admin("admin").form("/admin/users/1/reset").require(302);
        assertThat(attempt("clerk", PASSWORD, "")).isEqualTo("/office/home");
    }

    @Test
    void onceItIsRequiredStaffCanDoNothingButSetOneUp() {
        Client admin = users().admin("admin");
        Client clerk = users().clerk("clerk");
        assertThat(admin.get(admin.form("/admin/users/policy", "staffSecondFactor", "true")
                                .location())
                        .text())
                .contains("your own second factor first");
        enrol(admin);
        admin.form("/admin/users/policy", "staffSecondFactor", "true");

        assertThat(clerk.get("/office/invoices").location()).isEqualTo("/account");
        assertThat(clerk.form("/account/tokens", "name", "way round", "days", "1")
                        .location())
                .isEqualTo("/account");
        enrol(clerk);
        clerk.get("/office/invoices").require(200);
    }

    @Test
    void fiveFailuresShutTheDoorForAQuarterOfAnHourWhetherOrNotTheLoginExists() {
        users().clerk("clerk");
        for (String login : List.of("clerk", "nobody")) {
            assertThat(Stream.generate(() -> attempt(login, "a wrong password", ""))
                            .limit(5))
                    .containsOnly("/login?error");
            assertThat(attempt(login.toUpperCase(Locale.ROOT), PASSWORD, "")).isEqualTo("/login?throttled");
        }

        time.pass(Duration.ofMinutes(15));
        assertThat(Stream.generate(() -> attempt("clerk", PASSWORD, "")).limit(7))
                .containsOnly("/office/home");
    }

    @Test
    void aNewPasswordLiftsALockOut() {
        users().clerk("clerk");
        assertThat(Stream.generate(() -> attempt("clerk", "a wrong password", ""))
                        .limit(6)
                        .toList())
                .endsWith("/login?throttled");

        stranger()
                .accept(invitations.renew(1, "admin").path(), "clerk", NEW_PASSWORD)
                .get("/office/home")
                .require(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/office/invoices", "/office/invoices?month=2026-03&search=UP%2F1+%C5%BC%26x"})
    void signingInLeadsToTheWantedPageWithItsQuery(String page) {
        users().clerk("clerk");
        Client visitor = stranger().with("Accept", "text/html");
        visitor.get(visitor.get(page).location());

        assertThat(visitor.form("/login", "username", "clerk", "password", PASSWORD)
                        .location())
                .isEqualTo(page);
    }

    @Test
    void changingThePasswordNeedsTheOldOneAndEndsTheOtherSessions() {
        Client here = users().clerk("clerk");
        Client elsewhere = stranger().signIn("clerk", PASSWORD);

        here.form(
                "/account/password", "current", "a wrong password", "password", NEW_PASSWORD, "repeated", NEW_PASSWORD);
        elsewhere.get("/account").require(200);
        here.form("/account/password", "current", PASSWORD, "password", NEW_PASSWORD, "repeated", NEW_PASSWORD);

        here.get("/account").require(200);
        assertThat(elsewhere.get("/account").location()).isEqualTo("/login");
        assertThat(attempt("clerk", NEW_PASSWORD, "")).isEqualTo("/office/home");
    }

    @Test
    void aDisabledUsersSessionStaysEndedEvenIfTheAccountIsEnabledAgain() {
        Client clerk = users().clerk("clerk");
        Client admin = users().admin("admin");

        admin.form("/admin/users/1/enabled", "enabled", "false");
        admin.form("/admin/users/1/enabled", "enabled", "true");

        assertThat(clerk.get("/office/home").location()).isEqualTo("/login");
    }

    @Test
    void aSessionEndsAfterHalfAnHourIdleOrTwelveHoursInAll() {
        Client clerk = users().clerk("clerk");
        jdbc.sql("update spring_session set last_access_time = last_access_time - 30 * 60 * 1000")
                .update();
        assertThat(clerk.get("/office/home").location()).isEqualTo("/login");

        var account = new Account("clerk", Role.CLERK, Optional.empty());
        var ticket = new Ticket("clerk", 0, 0, false);
        assertThat(ticket.admitsTo(account, Duration.ofHours(12).toMillis() - 1))
                .isTrue();
        assertThat(ticket.admitsTo(account, Duration.ofHours(12).toMillis())).isFalse();
    }

    @Test
    void aSessionThatAnotherVersionStoredOnlySignsItsUserOut() {
        Client clerk = users().clerk("clerk");
        jdbc.sql("update spring_session_attributes set attribute_bytes = 'unreadable'")
                .update();

        assertThat(clerk.get("/office/home").location()).isEqualTo("/login");
    }

    @Test
    void theAuditTrailIsSearchedByWordPersonAndDayAndShowsWhatChanged() {
        Client admin = users().admin("admin");
        save(file("points.csv", "point,name,group,kind", "X,Żerań,Ewy,end-user"));
        save(file("points.csv", "point,name,group,kind", "X,<b>Nowy</b>,Ewy,end-user"));

        assertThat(admin.get("/admin/audit?search=saved+%C5%BCera%C5%84&actor=clerk&from=2026-04-01&to=2026-04-01")
                        .text())
                .containsOnlyOnce("Saved the files")
                .contains("<del>Żerań</del> → <ins>&lt;b&gt;Nowy&lt;/b&gt;</ins>")
                .doesNotContain("Signed in from");
        assertThat(admin.get("/admin/audit?search=signed").text())
                .contains("Signed in from 127.0.0.1")
                .doesNotContain("Saved the files");
        assertThat(admin.get("/admin/audit?from=2026-04-02").text()).contains("Nothing matches");
    }

    @Test
    void aSecretThatOneUserWasShownIsNotOfferedToTheNext() {
        Client browser = users().clerk("first");
        users().clerk("second");
        String seen = offeredTo(browser);

        assertThat(offeredTo(browser.signIn("second", PASSWORD))).isNotEqualTo(seen);
    }

    @Test
    void aResetGoesOnlyToAnAddressThatItsUserGaveAndEndsWithAChangeOfPasswordOrAddress() {
        Client user = users().clerk("clerk@example.com");
        assertThat(invitations.forReset("clerk@example.com")).isEmpty();
        user.form("/account/email", "current", PASSWORD, "email", "own@example.com");

        assertThat(invitations.forReset("clerk@example.com").map(Invitations.Reset::email))
                .contains("own@example.com");
        user.form("/account/email", "current", PASSWORD, "email", "new@example.com");
        assertThat(column("select token_hash from invitation")).isEmpty();

        assertThat(invitations.forReset("clerk@example.com")).isPresent();
        user.form("/account/password", "current", PASSWORD, "password", NEW_PASSWORD, "repeated", NEW_PASSWORD);
        assertThat(column("select token_hash from invitation")).isEmpty();

        invitations.renew(1, "admin");
        assertThat(invitations.forReset("clerk@example.com"))
                .as("which would cancel the admin's link")
                .isEmpty();
    }

    @Test
    void openIdGetsRoundNoSecondFactorAndLeavesNoLinkOpen() {
        enrol(users().clerk("careful"));
        invitations.invite("new", Role.CLERK, Optional.empty(), ActivityKind.all(), "admin");

        assertThat(signIns.byOpenId("one", Optional.of("careful"), "")).isEmpty();
        assertThat(signIns.byOpenId("two", Optional.of("new"), "")).isPresent();
        assertThat(column("select token_hash from invitation")).isEmpty();
    }

    @Test
    void aTokenNeedsThePassword() {
        users().clerk("clerk")
                .form("/account/tokens", "name", "ERP", "days", "1", "current", "a wrong password")
                .require(200);

        assertThat(column("select name from api_token")).isEmpty();
    }

    @Test
    void theOnlyAdminIsLetBackInFromTheCommandLine() {
        Client lost = users().admin("admin");
        enrol(lost);

        Command reset = Command.run("reset-sign-in", "Admin", "--data", DATA_FOLDER);

        assertThat(lost.get("/account").location()).isEqualTo("/login");
        assertThat(stranger()
                        .accept(reset.out().strip().replaceFirst(".* ", ""), "admin", NEW_PASSWORD)
                        .get("/admin/audit")
                        .text())
                .contains("Reset the second factor and the company account of admin");
        assertThat(Command.run("reset-sign-in", "nobody", "--data", DATA_FOLDER).err())
                .contains("no enabled account nobody");
    }

    private static String offeredTo(Client user) {
        return user.get("/account").find("id=\"key\"[^>]*>(\\w+)");
    }

    private Totp enrol(Client user) {
        var app = new Totp(new Base32().decode(offeredTo(user)));
        assertThat(user.get(user.form("/account/second-factor", "current", PASSWORD, "code", codeOf(app))
                                .location())
                        .text())
                .contains("It is on.");
        return app;
    }

    private String codeOf(Totp app) {
        return app.codeOf(time.instant().getEpochSecond() / 30);
    }

    private String attempt(String login, String password, String code) {
        Client visitor = stranger();
        visitor.get("/login");
        return visitor.form("/login", "username", login, "password", password, "code", code)
                .location();
    }
}
