package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfa.web.demo.Demo;
import pl.taryfa.web.testing.FilledDemo;
import pl.taryfa.web.testing.Program;

/** Gives the tests of a class one running demo and one browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InTheDemo {

    Path folder;
    Chromium chromium;
    Program demo;

    @BeforeAll
    void start(@TempDir Path empty) throws IOException {
        folder = empty;
        FilledDemo.copyTo(folder);
        chromium = new Chromium();
        demo = FilledDemo.start(folder, environment(), "demo");
    }

    @AfterEach
    void nothingWasLoggedAsAnError() {
        chromium.dismissVisitors();
        assertThat(demo.err()).doesNotContain("ERROR");
    }

    @AfterAll
    void stop() {
        chromium.close();
        demo.close();
    }

    Map<String, String> environment() {
        return Map.of();
    }

    Visitor as(String login) {
        return chromium.visit(demo.address()).signIn(login, Demo.PASSWORD);
    }

    Visitor invoicesOf(String login) {
        Visitor visitor = as(login);
        visitor.follow("Invoices");
        return visitor;
    }

    /** The shipped one ends the day before the demo starts. */
    void extendStorageTariff(String to) {
        Visitor admin = as("admin");
        admin.startDraft("Tariff 1/2025 B", "extend", Map.of("to", to, "decision", "DRG.2"));
        admin.press("Send for approval");
        Visitor second = as("admin2");
        second.page().navigate(admin.page().url());
        second.press("Approve");
    }
}
