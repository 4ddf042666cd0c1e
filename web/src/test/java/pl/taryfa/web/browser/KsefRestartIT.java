package pl.taryfa.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.web.ksef.standin.Call;
import pl.taryfa.web.ksef.standin.Gate;
import pl.taryfa.web.ksef.standin.Registry;
import pl.taryfa.web.ksef.standin.StandIn;
import pl.taryfa.web.ksef.standin.StandIn.Fault;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.Documents;
import pl.taryfa.web.testing.FilledDemo;
import pl.taryfa.web.testing.Program;
import pl.taryfa.web.testing.Users;
import tools.jackson.databind.JsonNode;

/** The built jar against a stand-in for KSeF that fails on every fifth request. */
class KsefRestartIT {
    private static final int INVOICES = 500;
    private static final Map<String, String> IMPATIENT =
            Map.of("TARYFA_KSEF_INTERVAL", "100ms", "TARYFA_KSEF_TIMEOUT", "2s");
    private static final List<Fault> FAULTS = List.of(
            Fault.LOST_REPLY,
            Fault.TOO_MANY_REQUESTS,
            Fault.LOST_REQUEST,
            Fault.TIME_OUT,
            Fault.LOST_REPLY,
            Fault.SERVER_ERROR);

    @TempDir
    Path folder;

    private final AtomicInteger requests = new AtomicInteger();

    @Test
    void fiveHundredInvoicesAreEachAcceptedExactlyOnceThoughTheServerIsKilledMidway() throws Exception {
        try (var ksef = new StandIn(InstantSource.system())) {
            ksef.fail(this::everyFifth);
            Client clerk;
            String run;
            try (Program server = FilledDemo.start(folder, IMPATIENT, "serve")) {
                clerk = setUp(server, ksef);
                run = clerk.post("/api/v1/runs", "{'activity': 'transmission', 'month': '2026-03'}")
                        .location();
                await().atMost(Duration.ofMinutes(2))
                        .until(() -> clerk.get(run).text().contains("finished"));
                issue(clerk, run, 1, 8);
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> ksef.registry().accepted().size() == 8);
                issue(clerk, run, 9, 250);
                await().pollInterval(Duration.ofMillis(5))
                        .atMost(Duration.ofMinutes(1))
                        .until(() -> ksef.registry().accepted().size() > 8);
                server.kill();
            }
            try (Program server = FilledDemo.start(folder, IMPATIENT, "serve")) {
                issue(clerk.at(server.address()), run, 251, INVOICES);
                Client page = new Client(server.address()).signIn("clerk", Users.PASSWORD);
                await().pollInterval(Duration.ofSeconds(1))
                        .atMost(Duration.ofMinutes(3))
                        .until(() -> numbers(page).size() == INVOICES);

                assertThat(ksef.registry().arrivals()).hasSize(INVOICES);
                assertThat(ksef.registry().accepted().stream()
                                .collect(toMap(Registry.Arrival::number, Registry.Arrival::ksefNumber)))
                        .isEqualTo(numbers(page));
                assertThat(ksef.routes()).contains("POST /sessions/online/*/invoices", "POST /sessions/batch");
                assertThat(requests).hasValueGreaterThan(5 * FAULTS.size());
                assertThat(server.err()).doesNotContain("ERROR", Gate.TOKEN);
            }
        }
    }

    /** A login takes six requests in a row, and so is left alone. */
    private Fault everyFifth(Call call) {
        if (call.path().matches("/(auth|security)/.*")) {
            return Fault.NONE;
        }
        int count = requests.incrementAndGet();
        return count % 5 == 0 ? FAULTS.get((count / 5 - 1) % FAULTS.size()) : Fault.NONE;
    }

    private static Client setUp(Program server, StandIn ksef) {
        Client admin = new Client(server.address()).accept(server.firstAdminLink(), "admin", Users.PASSWORD);
        admin.form("/admin/controls", "percent", "30", "minimum", "1000000");
        Client clerk = admin.invite("clerk", "CLERK", "", Users.PASSWORD).program();
        List<InputFile> files = List.of(
                table(
                        "operators.csv",
                        "activity,name,nip,address,iban",
                        "transmission,Operator,9995282425,Warszawa,PL57999000097171906642660037",
                        1),
                table("customers.csv", "customer,name,tax_id,country,address", "K,Klient,9997926996,PL,Łódź", 1),
                table("points.csv", "point,name,group,kind", "X,Zakład,Ewy,end-user", 1),
                table("contracts.csv", "contract,customer,activity,signed", "UP-#,K,transmission,2024-01-01", INVOICES),
                table(
                        "bookings.csv",
                        "booking,contract,point,product,basis,from,to,capacity_kwh_h",
                        "B#,UP-#,X,yearly,firm,2025-10-01,2026-09-30,#00",
                        INVOICES));
        clerk.post(clerk.upload("/api/v1/imports", "files", files).location() + "/save", "")
                .require(200);
        ksef.connect(admin, "9995282425");
        return clerk;
    }

    private static void issue(Client clerk, String run, int firstBill, int lastBill) {
        JsonNode issued = clerk.post(
                        run + "/issue",
                        "{'bills': %s}"
                                .formatted(IntStream.rangeClosed(firstBill, lastBill)
                                        .boxed()
                                        .toList()))
                .require(200)
                .json();
        assertThat(issued.get("count").asInt()).isEqualTo(lastBill - firstBill + 1);
    }

    /** The KSeF numbers that Taryfa holds, by invoice. */
    private static Map<String, String> numbers(Client clerk) throws IOException {
        return Documents.sheetRows(
                        clerk.get("/office/invoices/ksef?state=accepted&format=xlsx")
                                .response()
                                .body(),
                        0)
                .stream()
                .collect(toMap(row -> row.getCellText(0), row -> row.getCellText(4)));
    }

    private static InputFile table(String name, String header, String row, int count) {
        String rows = IntStream.rangeClosed(1, count)
                .mapToObj(number -> row.replace("#", Integer.toString(number)))
                .collect(joining("\n"));
        return InputFile.of(name, (header + "\n" + rows).getBytes(UTF_8));
    }
}
