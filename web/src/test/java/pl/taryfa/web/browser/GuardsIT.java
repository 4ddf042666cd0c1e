package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import pl.taryfa.web.demo.Demo;

/** What stops a wrong role, address, login or form. The tests share one demo, and run in any order. */
class GuardsIT extends InTheDemo {

    @AutoClose
    final OpenIdProvider provider = new OpenIdProvider();

    @AutoClose("stop")
    final GreenMail post = new GreenMail(ServerSetup.SMTP.dynamicPort());

    GuardsIT() throws Exception {
        post.start();
    }

    @Override
    Map<String, String> environment() {
        return Map.of(
                "SPRING_SERVLET_MULTIPART_MAXREQUESTSIZE",
                "1MB",
                "TARYFA_OIDC_ISSUER",
                provider.issuer(),
                "TARYFA_OIDC_CLIENTID",
                "taryfa",
                "TARYFA_OIDC_CLIENTSECRET",
                "made up",
                "SPRING_MAIL_HOST",
                "127.0.0.1",
                "SPRING_MAIL_PORT",
                Integer.toString(post.getSmtp().getPort()),
                "TARYFA_MAILFROM",
                "taryfa@example.com",
                "TARYFA_ADDRESS",
                "https://taryfa.example.com");
    }

    @Test
    void onlyAStaffAccountIsReachedByOpenIdAndOnlyByTheFirstWhoProvesItsAddress() {
        Visitor admin = as("admin");
        admin.invite("staff@example.com", "Billing clerk", "");
        admin.invite("buyer@example.com", "Customer", "DEMO-1");

        assertThat(byOpenId("one", "staff@example.com", false)).endsWith("/login?unknown");
        assertThat(byOpenId("one", "buyer@example.com", true)).endsWith("/login?unknown");
        assertThat(byOpenId("one", "Staff@example.com", true)).endsWith("/office/home");
        assertThat(byOpenId("two", "staff@example.com", true)).endsWith("/login?unknown");
        assertThat(byOpenId("one", "renamed@example.com", true)).endsWith("/office/home");
    }

    @Test
    void aForgottenPasswordIsResetByALinkThatOnlyItsOwnerSees() throws Exception {
        Visitor owner = as("viewer");
        owner.follow("viewer");
        owner.fill("Address for resetting the password", "viewer@example.com");
        owner.page().locator("#current-for-email").fill(Demo.PASSWORD);
        owner.press("Save the address");
        Visitor forgetful = chromium.visit(demo.address());
        forgetful.page().navigate("/login");
        for (String login : List.of("nobody", "viewer")) {
            forgetful.follow("Forgotten your password?");
            forgetful.fill("Login", login);
            forgetful.press("Send the link");
            assertThat(forgetful.text()).contains("If that account exists");
        }

        String letter = await().until(
                        () -> post.findReceivedMessages(user -> user.getEmail().startsWith("viewer@"), message -> true)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow()
                .getContent()
                .toString();
        String link = letter.replaceFirst("(?s).*?https://taryfa.example.com(/invitation/\\w+).*", "$1");

        assertThat(forgetful
                        .accept(link, "viewer", "a brand new password")
                        .page()
                        .url())
                .endsWith("/portal/home");
        assertThat(owner.statusOf("/portal/home")).isEqualTo(302);
        assertThat(as("clerk").page().navigate("/office/outbox").text()).doesNotContain("viewer@example.com");
        assertThat(demo.err()).doesNotContain(link, "brand new");
    }

    private String byOpenId(String subject, String email, boolean verified) {
        provider.vouchFor(subject, email, verified);
        Visitor visitor = chromium.visit(demo.address());
        visitor.page().navigate("/login");
        visitor.follow("sign in with your company account");
        return visitor.page().url();
    }

    @Test
    void wrongAddressesAndLoginsGetPlainWords() {
        Visitor clerk = as("clerk");

        assertThat(clerk.page().navigate("/office/runs/999").status()).isEqualTo(404);
        assertThat(clerk.text()).contains("Page not found");
        assertThat(clerk.page().navigate("/office/runs/x").status()).isEqualTo(400);
        assertThat(clerk.text()).contains("This request cannot be understood").doesNotContain("Exception");
        assertThat(chromium.visit(demo.address())
                        .signIn("clerk", "x".repeat(100))
                        .text())
                .contains("The login or the password is wrong.");
    }

    @Test
    void anEndedSessionLeadsToTheLoginAndThenBackToOnesOwnArea() {
        Visitor visitor = as("clerk");
        visitor.run("2026-03");
        visitor.page().context().clearCookies();

        visitor.press("Run again");
        assertThat(visitor.text()).contains("The session has ended");

        visitor.page().navigate("/office/contracts");
        assertThat(visitor.signIn("clerk", Demo.PASSWORD).page().url()).endsWith("/office/contracts");
        visitor.press("Sign out");
        visitor.page().navigate("/office/contracts");
        assertThat(visitor.signIn("customer", Demo.PASSWORD).page().url()).endsWith("/portal/home");
    }

    @Test
    void anOversizedUploadComesBackToItsForm() throws IOException {
        Visitor clerk = as("clerk");

        clerk.upload(List.of(Files.write(folder.resolve("metering.csv"), new byte[20_000_000])));

        assertThat(clerk.text()).contains("The files are larger than 1 MB together");
    }

    @Test
    void aDoubleClickSendsAFormOnce() {
        Visitor admin = as("admin");
        admin.fill("Login", "second-clerk");
        admin.page().locator("#role").selectOption("CLERK");
        admin.page().locator("form.panel").getByLabel("Storage").check();

        admin.page()
                .evaluate(
                        "() => { const form = document.querySelector('form.panel'); form.requestSubmit(); setTimeout(() => form.requestSubmit(), 5); }");

        assertThat(admin.page().getByLabel("One-time link").inputValue()).contains("/invitation/");
    }

    @Test
    void aDisabledAccountIsOutAtItsNextClick() {
        Visitor customer = as("customer2");
        Visitor admin = as("admin");

        admin.page()
                .locator("tr:has-text('customer2') button:has-text('Disable')")
                .click();
        admin.page().getByText("Disabled the account customer2.").waitFor();

        assertThat(customer.statusOf("/portal/invoices")).isEqualTo(302);
        assertThat(as("customer2").text()).contains("The login or the password is wrong.");
    }
}
