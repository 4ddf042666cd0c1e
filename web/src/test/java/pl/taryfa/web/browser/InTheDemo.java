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

/** Gives the tests of a class one running demo and one browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InTheDemo {

    Path folder;
    Chromium chromium;
    Program demo;

    @BeforeAll
    void start(@TempDir Path empty) throws IOException {
        folder = empty;
        chromium = new Chromium();
        demo = new Program(folder, environment(), "demo", "--port", "0", "--data", "data").ready();
    }

    @AfterEach
    void nothingWasLoggedAsAnError() throws IOException {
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

    Visitor as(String login) throws IOException {
        return chromium.visit(demo.address()).signIn(login, Demo.PASSWORD);
    }
}
