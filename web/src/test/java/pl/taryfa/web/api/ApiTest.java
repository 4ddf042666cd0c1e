package pl.taryfa.web.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.web.access.Mandate;
import pl.taryfa.web.testing.ApplicationTest;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.Documents;
import tools.jackson.databind.JsonNode;

/** The API over HTTP, on the published invoice. */
class ApiTest extends ApplicationTest {
    private static final String MARCH = "{'activity': 'transmission', 'month': '2026-03'}";
    private static final String JUNE =
            "'answers': {'point': '300002', 'product': 'monthly', 'period': '2026-06-01/2026-06-30', 'capacity_kwh_h': '100'}";

    private Client clerk;
    private Client buyer;

    @BeforeEach
    void importThePublishedInvoice() throws IOException {
        clerk = users().clerk("clerk").program();
        JsonNode upload = clerk.upload("/api/v1/imports", "files", Case.PUBLISHED_INVOICE.files())
                .require(201)
                .json();
        assertThat(upload.get("state").asString()).isEqualTo("checked");
        clerk.post("/api/v1/imports/%s/save".formatted(upload.get("id")), "").require(200);
        buyer = users().customer("buyer", "K1", Mandate.ORDERER).program();
    }

    @Test
    void aMonthGoesFromItsRunToTheCustomersLinesAndDocuments() throws Exception {
        String invoice = issue();

        JsonNode read = buyer.get(invoice).require(200).json();
        assertThat(read.get("gross").asString()).isEqualTo("207111.73");
        assertThat(read.get("positions")
                        .valueStream()
                        .map(row -> row.get("unitPrice").asString()))
                .contains("7.73461967");
        JsonNode lines = buyer.get(invoice + "/lines?size=5&page=2").json();
        assertThat(lines.get("total").asInt()).isEqualTo(8);
        assertThat(lines.get("items"))
                .hasSize(3)
                .last()
                .satisfies(
                        line -> assertThat(line.at("/after/clause").asString()).startsWith("10.4.3"));
        assertThat(Documents.xmlValues(buyer.get(invoice + "/xml").response().body(), "//P_15"))
                .containsExactly("207111.73");
        assertThat(buyer.get(invoice + "/pdf").header("Content-Disposition")).startsWith("attachment");
        requireProblem(buyer.get(invoice + "/upo"), 404, "api.not-found");
        assertThat(buyer.get("/api/v1/invoices?month=2026-02")
                        .json()
                        .get("total")
                        .asInt())
                .isZero();
    }

    @Test
    void aQuoteIsOrderedAsItStoodAndAcceptedInPart() {
        save(file("point-capacities.csv", "point,from,to,technical_kwh_h", "300002,2026-01-01,2026-12-31,1000000"));
        assertThat(buyer.post("/api/v1/quotes", "{'contract': 'UP-1', 'answers': {}}")
                        .require(200)
                        .json()
                        .get("net")
                        .isNull())
                .isTrue();
        JsonNode quote = buyer.post("/api/v1/quotes", "{'contract': 'UP-1', %s}".formatted(JUNE))
                .require(200)
                .json();
        assertThat(quote.get("net").asString())
                .as("0.3808 × 1.25 × 720 × 100 / 100")
                .isEqualTo("342.72");
        String order = "{'contract': 'UP-1', %s, 'quote': %s}".formatted(JUNE, quote.get("quote"));

        requireProblem(buyer.post("/api/v1/orders", order.replace("'100'", "'101'")), 422, "orders.changed");
        requireProblem(buyer.post("/api/v1/orders", order.replace("monthly", "mothly")), 422, "cell.not-one-of");
        requireProblem(
                buyer.post("/api/v1/orders", order.replace("'point'", "'bases': 'interruptible', 'point'")),
                422,
                "api.not-asked");
        String placed = buyer.post("/api/v1/orders", order).require(201).location();
        requireProblem(clerk.post(placed + "/accept", "{'amounts': {'capacity': '50'}}"), 422, "api.not-asked");
        clerk.post(placed + "/accept", "{'amounts': {'0-capacity_kwh_h': '50'}, 'reason': 'Half'}")
                .require(200);

        assertThat(buyer.get(placed).text()).contains("\"accepted-in-part\"", "\"171.36\"");
    }

    @Test
    void aComplaintIsFiledAboutALineAndAnswered() {
        String invoice = issue();
        JsonNode line = buyer.get(invoice + "/lines").json().at("/items/0/after/id");
        Client.Answer filed = buyer.post(
                        "/api/v1/complaints",
                        "{'invoice': %s, 'line': %s, 'subject': 'Rate', 'body': 'Why?'}"
                                .formatted(invoice.replaceAll(".*/", ""), line))
                .require(201);
        assertThat(filed.json().get("due").asString()).isEqualTo("2026-04-15");

        String answer = "{'number': %s, 'outcome': 'refused', 'body': 'It is the tariff.'}"
                .formatted(filed.json().get("number"));
        requireProblem(buyer.post("/api/v1/complaints/answers", answer), 403, "api.forbidden");
        clerk.post("/api/v1/complaints/answers", answer).require(200);

        JsonNode record = buyer.get(filed.location()).json();
        assertThat(record.at("/complaint/outcome").asString()).isEqualTo("refused");
        assertThat(record.at("/thread/1/attachments")).hasSize(2);
        assertThat(record.at("/thread/1/author").asString()).doesNotContain("clerk");
    }

    @Test
    void aKeyReplaysTheFirstAnswerAndRefusesAnotherBody() {
        Client.Answer first = clerk.with("Idempotency-Key", "march")
                .post("/api/v1/runs", MARCH)
                .require(201);
        awaitEnd(first.location());

        Client.Answer again = clerk.post("/api/v1/runs", MARCH).require(201);
        assertThat(List.of(again.text(), again.location(), again.header("Idempotent-Replayed")))
                .containsExactly(first.text(), first.location(), "true");
        requireProblem(clerk.post("/api/v1/runs", MARCH.replace("03", "02")), 422, "api.key-reused");
        requireProblem(clerk.with("Idempotency-Key", "").post("/api/v1/runs", MARCH), 400, "api.key-missing");
        assertThat(column("select month from billing_run")).hasSize(1);

        users().clerk("other")
                .program()
                .with("Idempotency-Key", "march")
                .post("/api/v1/runs", MARCH)
                .require(201);
        assertThat(column("select month from billing_run"))
                .as("a key is one account's")
                .hasSize(2);
    }

    @Test
    void aRefusalAndAnUploadAreReplayedToo() {
        List<InputFile> files = List.of(file("points.csv", "point,name,group,kind", "X,Zakład,Ewy,nonsense"));
        clerk.with("Idempotency-Key", "upload");
        String first =
                clerk.upload("/api/v1/imports", "files", files).require(201).text();
        assertThat(clerk.upload("/api/v1/imports", "files", files).text())
                .isEqualTo(first)
                .contains("\"faulty\"", "\"row\":2", "\"column\":\"kind\"");
        requireProblem(
                clerk.upload("/api/v1/imports", "files", List.of(file("points.csv", "other"))), 422, "api.key-reused");

        clerk.with("Idempotency-Key", "save");
        requireProblem(clerk.post("/api/v1/imports/2/save", ""), 422, "import.faulty");
        assertThat(clerk.post("/api/v1/imports/2/save", "").require(422).header("Idempotent-Replayed"))
                .isEqualTo("true");
    }

    @Test
    void oneKeySentAtOnceFromSeveralPlacesActsOnce() throws Exception {
        buyer.with("Idempotency-Key", "once");
        Callable<Integer> filing =
                () -> buyer.post("/api/v1/complaints", "{'contract': 'UP-1', 'subject': 'S', 'body': 'B'}")
                        .status();

        assertThat(atOnce(Collections.nCopies(6, filing))).contains(201).isSubsetOf(201, 409);
        assertThat(buyer.get("/api/v1/complaints").json().get("total").asInt()).isOne();
    }

    @Test
    void anUploadThatWasOvertakenGetsANewReportAndCanThenBeSaved() {
        String header = "point,name,group,kind";
        String upload = clerk.upload(
                        "/api/v1/imports", "files", List.of(file("points.csv", header, "X,Nowy,Ewy,end-user")))
                .location();
        save(file("points.csv", header, "X,Inny,Ewy,end-user"));

        requireProblem(clerk.post(upload + "/save", ""), 409, "import.changed-meanwhile");
        assertThat(clerk.post(upload + "/save", "")
                        .require(200)
                        .json()
                        .at("/rows/0/replaced")
                        .asInt())
                .isOne();
    }

    @Test
    void badRequestsAreProblemsThatNameTheirCause() {
        requireProblem(clerk.post("/api/v1/runs", "{'activity': "), 400, "api.malformed");
        assertThat(requireProblem(clerk.post("/api/v1/runs", "{'activity': 'storage'}"), 400, "api.bad-field"))
                .contains("month");
        assertThat(requireProblem(clerk.post("/api/v1/runs", MARCH.replace("}", ", 'moth': 1}")), 400, "api.bad-field"))
                .contains("moth");
        assertThat(requireProblem(clerk.get("/api/v1/runs?page=x"), 400, "api.bad-field"))
                .contains("page");
        requireProblem(clerk.post("/api/v1/runs", MARCH.replace("transmission", "gas")), 422, "cell.not-one-of");
        requireProblem(clerk.get("/api/v1/runs?size=501"), 422, "api.paging");
        requireProblem(clerk.get("/api/v1/nothing"), 404, "api.not-found");
        requireProblem(clerk.post("/api/v1/invoices", "{}"), 405, "api.malformed");
        requireProblem(clerk.post("/api/v1/runs", " ".repeat(1_100_000)), 413, "api.too-large");
    }

    @Test
    void aFailureOutsideARouteIsAProblemToo() {
        jdbc.sql("alter table api_token rename to sabotage").update();
        try {
            assertThat(requireProblem(clerk.get("/api/v1/invoices"), 500, "error.500"))
                    .doesNotContain("api_token");
        } finally {
            jdbc.sql("alter table sabotage rename to api_token").update();
        }
    }

    @Test
    void aTokenIsKeptHashedAndEndsWhenRevokedExpiredOrItsAccountIsDisabled() {
        Client admin = users().admin("admin");
        assertThat(column("select token_hash from api_token")).allMatch(hash -> hash.matches("[0-9a-f]{64}"));
        requireProblem(admin.get("/api/v1/invoices"), 401, "api.no-token");
        users().clerk("other").form("/account/tokens/1/revoke").require(404);

        admin.form("/account/tokens/1/revoke").require(302);
        requireProblem(clerk.get("/api/v1/invoices"), 401, "api.no-token");

        admin.form("/admin/users/2/enabled", "enabled", "false");
        requireProblem(buyer.get("/api/v1/invoices"), 401, "api.no-token");
        admin.form("/admin/users/2/enabled", "enabled", "true");
        buyer.get("/api/v1/invoices").require(200);
        time.pass(Duration.ofDays(730));
        requireProblem(buyer.get("/api/v1/invoices"), 401, "api.no-token");
    }

    @Test
    void theDescriptionNeedsNoTokenAndGivesEveryPostItsKey() {
        JsonNode api = stranger().get("/api/v1/openapi.json").require(200).json();

        assertThat(api.get("paths").propertyNames())
                .contains("/api/v1/quotes", "/api/v1/invoices/{id}/lines")
                .allMatch(path -> path.startsWith("/api/v1/"));
        assertThat(api.get("paths").findValues("post"))
                .hasSizeGreaterThan(10)
                .allSatisfy(post -> assertThat(post.get("parameters").findValuesAsString("name"))
                        .contains("Idempotency-Key")
                        .doesNotContain("clerk", "user"));
        assertThat(api.at("/components/schemas").propertyNames())
                .containsAll(api.findValuesAsString("$ref").stream()
                        .map(ref -> ref.replaceAll(".*/", ""))
                        .toList());
    }

    /** Gives the invoice's path. */
    private String issue() {
        String run = clerk.post("/api/v1/runs", MARCH).require(201).location();
        awaitEnd(run);
        requireProblem(clerk.post(run + "/approve", "{}"), 422, "bill.own-run");
        users().clerk("checker").program().post(run + "/approve", "{}").require(200);
        assertThat(clerk.post(run + "/issue", "{}").json().get("count").asInt()).isOne();
        return "/api/v1/invoices/" + clerk.get(run + "/bills").json().at("/items/0/invoices/0");
    }

    private void awaitEnd(String run) {
        await().until(() -> clerk.get(run).json().get("state").asString().equals("finished"));
    }

    private static String requireProblem(Client.Answer answer, int status, String code) {
        JsonNode problem = answer.require(status).json();
        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        assertThat(problem.get("code").asString()).isEqualTo(code);
        return problem.get("detail").asString();
    }
}
