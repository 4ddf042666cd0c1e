package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl.taryfa.web.demo.Demo;

/** What stops a wrong role, address, login or form. The tests share one demo, and run in any order. */
class GuardsIT extends InTheDemo {

    @Override
    Map<String, String> environment() {
        return Map.of("SPRING_SERVLET_MULTIPART_MAXREQUESTSIZE", "1MB");
    }

    @Test
    void eachRoleReachesItsOwnAreaAndNoOther() {
        Map<String, List<String>> areas = Map.of(
                "clerk",
                List.of(
                        "/office/months",
                        "/office/data/prices/row",
                        "/office/points",
                        "/office/runs/3/lines",
                        "/office/imports/1/files/0",
                        "/office/invoices/1/xml"),
                "customer",
                List.of("/portal/points", "/portal/invoices/1/pdf"),
                "admin",
                List.of("/admin/users", "/admin/controls", "/admin/tariffs/0/file"));
        Visitor stranger = chromium.visit(demo.address());
        for (String login : areas.keySet()) {
            Visitor visitor = as(login);
            areas.forEach((owner, pages) -> pages.forEach(page -> {
                assertThat(visitor.statusOf(page))
                        .as("%s at %s", login, page)
                        .isEqualTo(owner.equals(login) ? 200 : 403);
                assertThat(stranger.statusOf(page)).isEqualTo(302);
            }));
        }
        assertThat(as("customer").statusOfPost("/office/runs/3/issue")).isEqualTo(403);
        assertThat(as("clerk").statusOfPost("/admin/users/1/link")).isEqualTo(403);
        assertThat(as("clerk").page().request().post("/office/runs/3/issue").status())
                .as("without the form's token")
                .isEqualTo(403);
        assertThat(stranger.statusOf("/actuator/health")).isEqualTo(200);
        assertThat(as("admin").statusOf("/actuator/env")).isEqualTo(403);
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
