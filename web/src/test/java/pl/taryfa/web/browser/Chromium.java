package pl.taryfa.web.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The browser of the tests: the one that {@code TARYFA_CHROMIUM} names, else Playwright's own. Without one they fail. */
final class Chromium implements AutoCloseable {

    private final Playwright playwright;
    private final Browser browser;

    Chromium() {
        String installed = Objects.requireNonNullElse(System.getenv("TARYFA_CHROMIUM"), "");
        var launch = new BrowserType.LaunchOptions()
                .setArgs(List.of("--disable-background-networking", "--disable-component-update"));
        var create = new Playwright.CreateOptions();
        if (!installed.isEmpty()) {
            launch.setExecutablePath(Path.of(installed));
            create.setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"));
        }
        playwright = Playwright.create(create);
        browser = playwright.chromium().launch(launch);
    }

    /** Someone with an English browser and no cookies yet. */
    Visitor visit(String address) {
        return new Visitor(browser.newContext(
                        new Browser.NewContextOptions().setBaseURL(address).setLocale("en-GB"))
                .newPage());
    }

    @Override
    public void close() {
        playwright.close();
    }
}
