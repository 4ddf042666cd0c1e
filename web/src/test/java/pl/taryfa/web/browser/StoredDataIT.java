package pl.taryfa.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import pl.taryfa.db.Restore;
import pl.taryfa.web.demo.Demo;
import pl.taryfa.web.operations.Integrity;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.FilledDemo;
import pl.taryfa.web.testing.Postgres;
import pl.taryfa.web.testing.Program;

/**
 * What earlier versions stored opens in this one. Each file in {@code stored} is a backup of some version's demo, and is
 * never made again: a version that changes the schema adds its own.
 */
class StoredDataIT {
    private static final Path STORED =
            Path.of("src", "test", "resources", "stored").toAbsolutePath();

    /** By table, the page that reads a row with all its stored JSON. */
    private static final Map<String, String> PAGES = Map.of(
            "invoice", "/office/invoices/",
            "billing_run", "/office/runs/",
            "bill", "/office/runs/bills/",
            "upload", "/office/imports/",
            "customer_order", "/office/orders/");

    @TempDir
    Path folder;

    static List<Path> backups() throws IOException {
        try (Stream<Path> files = Files.list(STORED)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("backups")
    void itIsRestoredMigratedVerifiedAndShownOnAnExternalDatabase(Path backup) throws Exception {
        try (var external = Postgres.startIn(folder.resolve("external"))) {
            Map<String, String> settings = Postgres.settings(external.database());
            JdbcClient jdbc = Postgres.jdbc(external.database());
            Restore.read(backup, external.database());
            List<String> documents = documentsIn(jdbc);
            assertThat(documents).hasSizeGreaterThan(10);

            try (Program demo = FilledDemo.start(folder, settings, "demo")) {
                Client clerk = new Client(demo.address()).signIn("clerk", Demo.PASSWORD);
                PAGES.forEach((table, page) -> assertThat(jdbc.sql("select id from " + table)
                                .query(Long.class)
                                .list())
                        .isNotEmpty()
                        .allSatisfy(id -> clerk.get(page + id).require(200)));
                Stream.of("/office/home", "/office/cases", "/office/payments", "/office/invoices/1/pdf")
                        .forEach(page -> clerk.get(page).require(200));
                new Client(demo.address())
                        .signIn("admin", Demo.PASSWORD)
                        .get("/admin/audit")
                        .require(200);
                assertThat(demo.err()).doesNotContain("ERROR");
            }

            assertThat(documentsIn(jdbc)).isEqualTo(documents);
            assertThat(new Integrity(jdbc).faults()).isEmpty();
        }
        assertThat(folder.resolve("data")).doesNotExist();
    }

    private static List<String> documentsIn(JdbcClient jdbc) {
        return jdbc.sql(
                        "select concat_ws(' ', number, gross_change, md5(content)) from invoice left join invoice_xml on invoice_id = id order by id")
                .query(String.class)
                .list();
    }
}
