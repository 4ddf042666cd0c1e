package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.ElementHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.SelectOption;
import com.microsoft.playwright.options.ViewportSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import pl.taryfa.web.testing.Client;

/** One person at a browser, who finds things by their English labels. */
record Visitor(Page page) {

    private static final int PHONE_WIDTH = 375;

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

    /** As an admin: starts a draft from one of the forms on a tariff version's page. */
    void startDraft(String version, String form, Map<String, String> fields) {
        page.navigate("/admin/tariffs");
        page.locator(".stretches a", new Page.LocatorOptions().setHasText(version))
                .click();
        page.locator("#%s summary".formatted(form)).click();
        fields.forEach(
                (field, value) -> page.locator("#%s-%s".formatted(form, field)).fill(value));
        page.locator("#%s button".formatted(form)).click();
        page.waitForURL("**/drafts/*");
    }

    void moveClock(String date) {
        follow("Demo clock");
        fill("New date", date);
        press("Move the clock");
    }

    /** Opens the page that another visitor has open, in some area. */
    Visitor join(Visitor other, String area) {
        page.navigate(other.page.url().replaceFirst("/(portal|office)/", area + "/"));
        return this;
    }

    void attach(Path file) {
        page.locator("input[type=file]").setInputFiles(file);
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
        cells.forEach((column, value) -> set(page.locator("#field-" + column), value));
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

    /** For what a background job brings about. */
    void reloadUntil(String shown) {
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(300))
                .atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> {
                    page.reload();
                    assertThat(text()).contains(shown);
                });
    }

    byte[] download(String name) throws IOException {
        Download download = page.waitForDownload(() -> link(name).click());
        return Files.readAllBytes(download.path());
    }

    /** The page's visible text, with every run of white space as one plain space. */
    String text() {
        return text("body");
    }

    /** With everything unfolded: no missing text, no enum name, and nothing that axe objects to. */
    void requireSoundPage() {
        requireFinishedText();
        assertThat(violations()).as(page.url()).extracting(Rule::getId).isEmpty();
    }

    /** In Polish, whose words are the longer, on a phone, where it must not scroll sideways; then in English on a desk. */
    void requireSoundInBothLanguages(String address) {
        ViewportSize desk = page.viewportSize();
        page.setViewportSize(PHONE_WIDTH, desk.height);
        open(address, "pl");
        requireSoundPage();
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as("width of %s", address)
                .isEqualTo(PHONE_WIDTH);

        page.setViewportSize(desk.width, desk.height);
        open(address, "en");
        requireFinishedText();
    }

    /** In a form with a live price: answers one question, and waits until the form has come back. */
    Visitor answer(String id, String value) {
        ElementHandle before = page.locator("#enquiry").elementHandle();
        set(page.locator("#" + id), value);
        page.waitForFunction(
                "old => !old.isConnected && !document.querySelector('.htmx-request, .htmx-settling')", before);
        return this;
    }

    String text(String selector) {
        return page.locator(selector).innerText().replaceAll("[\\s\u00A0]+", " ");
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

    private void open(String address, String language) {
        assertThat(page.navigate(address + (address.contains("?") ? "&" : "?") + "lang=" + language)
                        .status())
                .as(address)
                .isEqualTo(200);
        assertThat(page.locator("html").getAttribute("lang")).isEqualTo(language);
    }

    private void requireFinishedText() {
        page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)");
        assertThat(text())
                .as(page.url())
                .doesNotContain("??", "Optional")
                .doesNotContainPattern("(?<![Aa]n)null")
                .doesNotContainPattern("[A-Z]{3,}_[A-Z]+|TRANSMISSION|REGASIFICATION|STORAGE|CLERK|DRAFT|\\{\\d}")
                .doesNotContainPattern(Client.JAVA_OBJECT);
    }

    private static void set(Locator field, String value) {
        if (field.evaluate("field => field.tagName").equals("SELECT")) {
            field.selectOption(value);
        } else {
            field.fill(value);
        }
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
