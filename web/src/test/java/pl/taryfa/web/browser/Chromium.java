package pl.taryfa.web.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tests' browser: the one that {@code TARYFA_CHROMIUM} names, or on the path, or Playwright's own. Without one they fail. */
final class Chromium implements AutoCloseable {

    private final Playwright playwright;
    private final Browser browser;

    Chromium() {
        Optional<Path> installed = installed();
        var launch = new BrowserType.LaunchOptions()
                .setArgs(List.of(
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-gpu",
                        "--in-process-gpu"));
        var create = new Playwright.CreateOptions();
        if (installed.isPresent()) {
            launch.setExecutablePath(installed.get());
            create.setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"));
        }
        playwright = Playwright.create(create);
        browser = playwright.chromium().launch(launch);
    }

    /** Someone with an English browser and no cookies yet. */
    Visitor visit(String address) {
        return new Visitor(browser.newContext(new Browser.NewContextOptions()
                        .setBaseURL(address)
                        .setLocale("en-GB")
                        .setReducedMotion(ReducedMotion.REDUCE))
                .newPage());
    }

    /** Closes every visitor's window. */
    void dismissVisitors() {
        browser.contexts().forEach(BrowserContext::close);
    }

    @Override
    public void close() {
        playwright.close();
    }

    private static Optional<Path> installed() {
        Stream<Path> named = Stream.ofNullable(System.getenv("TARYFA_CHROMIUM"))
                .filter(name -> !name.isEmpty())
                .map(Path::of);
        Stream<Path> onPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Stream.of(Path.of(folder, "chromium-headless-shell"), Path.of(folder, "chromium")))
                .filter(Files::isExecutable);
        return Stream.concat(named, onPath).findFirst();
    }
}
