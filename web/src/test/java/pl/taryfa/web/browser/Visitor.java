package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One person at a browser, who finds things by their English labels. */
record Visitor(Page page) {

    Visitor signIn(String login, String password) {
        page.navigate("/login");
        fill("Login", login);
        fill("Password", password);
        press("Sign in");
        return this;
    }

    /** Opens a one-time link and chooses a password, and a login too if the link leaves that open. */
    Visitor accept(String link, String login, String password) {
        page.navigate(link);
        if (page.getByLabel("Login").isEditable()) {
            fill("Login", login);
        }
        fill("Password", password);
        fill("Repeat the password", password);
        press("Save the password");
        return signIn(login, password);
    }

    /** As an admin: creates an account and gives its one-time link. */
    String invite(String login, String role, String customer) {
        follow("Users");
        fill("Login", login);
        page.locator("#role").selectOption(new SelectOption().setLabel(role));
        page.locator("#customer").selectOption(customer);
        page.locator("form.panel").getByLabel("Transmission").check();
        press("Create the account");
        return page.getByLabel("One-time link").inputValue();
    }

    void upload(List<Path> files) {
        follow("Uploads");
        page.getByLabel("Files (CSV or XLSX)").setInputFiles(files.toArray(Path[]::new));
        press("Check the files");
    }

    /** Types one row into the form of a layout, with its cells by column. */
    void enter(String layout, Map<String, String> cells) {
        page.navigate("/office/data/%s/row".formatted(layout));
        change(cells);
    }

    /** In a row's form: sets some cells and saves. */
    void change(Map<String, String> cells) {
        cells.forEach((column, value) -> {
            Locator field = page.locator("#field-" + column);
            if (field.evaluate("field => field.tagName").equals("SELECT")) {
                field.selectOption(value);
            } else {
                field.fill(value);
            }
        });
        press("Save");
    }

    void run(String month) {
        follow("Runs");
        fill("Gas month", month);
        press("Start the run");
        page.locator("#bills").waitFor();
    }

    /** From a month's close: runs it again and waits for the new run's table. */
    void runAgain() {
        press("Run again");
        page.locator("#bills").waitFor();
    }

    void choose(String label, String value) {
        page.getByLabel(label).selectOption(value);
    }

    void fill(String label, String value) {
        page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)).fill(value);
    }

    void press(String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
        page.waitForLoadState();
    }

    void follow(String name) {
        link(name).click();
        page.waitForLoadState();
    }

    byte[] download(String name) throws IOException {
        Download download = page.waitForDownload(() -> link(name).click());
        return Files.readAllBytes(download.path());
    }

    /** The page's visible text, with every run of white space as one plain space. */
    String text() {
        return page.locator("body").innerText().replaceAll("[\\s\u00A0]+", " ");
    }

    /** With everything unfolded: no missing text, no enum name, and nothing that axe objects to. */
    void requireSoundPage() {
        page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)");
        assertThat(text())
                .as(page.url())
                .doesNotContain("??", "null", "Optional")
                .doesNotContainPattern("[A-Z]{3,}_[A-Z]+|TRANSMISSION|REGASIFICATION|STORAGE|CLERK|DRAFT");
        assertThat(violations()).as(page.url()).extracting(Rule::getId).isEmpty();
    }

    void requireSoundInBothLanguages(String address) {
        for (String language : List.of("pl", "en")) {
            assertThat(page.navigate(address + (address.contains("?") ? "&" : "?") + "lang=" + language)
                            .status())
                    .as(address)
                    .isEqualTo(200);
            assertThat(page.locator("html").getAttribute("lang")).isEqualTo(language);
            requireSoundPage();
        }
    }

    int statusOf(String address) {
        return page.request()
                .get(address, RequestOptions.create().setMaxRedirects(0))
                .status();
    }

    /** Posts as a form on the current page would, with its token against forgery. */
    int statusOfPost(String address) {
        FormData form = FormData.create()
                .set("_csrf", page.locator("[name=_csrf]").first().inputValue());
        return page.request()
                .post(address, RequestOptions.create().setForm(form).setMaxRedirects(0))
                .status();
    }

    /** All of axe's rules run. Describing what passes, and setting up for frames, would only take several times as long. */
    private List<Rule> violations() {
        var options = new AxeRunOptions();
        options.setResultTypes(List.of("violations"));
        return new AxeBuilder(page)
                .options(options)
                .setLegacyMode(true)
                .analyze()
                .getViolations();
    }

    private Locator link(String name) {
        return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name))
                .first();
    }
}
