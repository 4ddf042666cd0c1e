package pl.taryfa.web.access;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.Routes.Route;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.Documents;

/**
 * Asks the application for its routes, and tries each as everyone. The first of every kind of record is K1's, in
 * transmission, and its words are marked, so that an answer which gives any of them away is noticed.
 */
class EveryRouteTest extends BillingTest {
    private static final String MARK = "Tajemn";

    private static final Set<String> PUBLIC = Set.of(
            "GET /login",
            "GET /calculator",
            "GET /api/docs",
            "GET /api/v1/openapi.json",
            "GET /too-large",
            "GET /password-reset",
            "POST /password-reset",
            "GET /invitation/{token}",
            "POST /invitation/{token}");

    private static final String OF_CLERKS =
            "\\w+ /api/v1/(imports|runs|orders/\\{id}/(accept|reject)|complaints/answers).*";
    private static final String READ_ONLY = "GET .*|POST /portal/(planner|check)|POST /api/v1/quotes";

    /** Not found for the owner of an ordinary order either. The tests of resales try it. */
    private static final String OF_A_RESALES_BUYER = "POST /portal/orders/{id}/answer";

    /** Someone in the browser, and their program. */
    private record Person(Role role, Mandate mandate, Client browser, Client program) {
        Person(Role role, Mandate mandate, Client browser) {
            this(role, mandate, browser, role == Role.ADMIN ? browser : browser.program());
        }

        Client.Answer ask(Route route) {
            return route.askAs(route.isOfApi() ? program : browser);
        }

        /** The rule, stated a second time. */
        boolean mayReach(Route route) {
            String name = route.toString();
            if (name.matches("\\w+ /(account.*)?")) {
                return true;
            } else if (route.isOfApi() ? role == Role.ADMIN : !route.pattern().startsWith(role.area())) {
                return false;
            } else if (role != Role.CUSTOMER) {
                return !name.matches("POST /api/v1/orders(/\\{id}/withdraw)?");
            }
            return !name.matches(OF_CLERKS)
                    && mandate.includes(
                            name.contains("/colleagues")
                                    ? Mandate.ADMINISTRATOR
                                    : name.matches(READ_ONLY) ? Mandate.VIEWER : Mandate.ORDERER);
        }
    }

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    RequestMappingHandlerMapping mapping;

    private final SoftAssertions each = new SoftAssertions();

    @Test
    void everyRouteTurnsAwayStrangersOtherRolesAndOtherOwners() throws IOException {
        save(file(
                "customers.csv",
                "customer,name,tax_id,country,address,email",
                "K1,Tajemna Firma,9997926996,PL,Łódź,k1@example.com"));
        Client ofViewer = users().customer("tajemny-viewer", "K1", Mandate.VIEWER);
        Client ofOwner = users().customer("owner", "K1", Mandate.ADMINISTRATOR);
        // The first token is there to be revoked.
        ofOwner.program();
        Person viewer = new Person(Role.CUSTOMER, Mandate.VIEWER, ofViewer);
        Person owner = new Person(Role.CUSTOMER, Mandate.ADMINISTRATOR, ofOwner);
        Person clerk = new Person(Role.CLERK, null, users().clerk("clerk"));
        Person admin = new Person(Role.ADMIN, null, users().admin("admin"));
        Person neighbour = new Person(
                Role.CUSTOMER, Mandate.ADMINISTRATOR, users().customer("neighbour", "K2", Mandate.ADMINISTRATOR));
        Person otherClerk = new Person(Role.CLERK, null, users().clerk("other", ActivityKind.STORAGE));
        makeOneOfEverything(owner, clerk, admin);
        Client stranger = stranger();
        stranger.get("/login");
        List<Route> routes = Routes.of(mapping).stream()
                .filter(route -> !route.pattern().equals("/error") && !PUBLIC.contains(route.toString()))
                .toList();
        assertThat(routes).hasSizeGreaterThan(200);

        for (Route route : routes) {
            Client.Answer answer = route.askAs(stranger);
            each.assertThat(answer.status() + answer.location())
                    .as("a stranger at %s", route)
                    .matches("401|302/login.*");
            Stream.of(viewer, owner, clerk, admin)
                    .filter(person -> !person.mayReach(route))
                    .forEach(person -> each.assertThat(person.ask(route).status())
                            .as("%s at %s", person.role(), route)
                            .isIn(401, 403));
            if (route.isPost() && !route.isOfApi()) {
                each.assertThat(clerk.browser()
                                .post(route.pattern().replaceAll("\\{.*?}", "1"), "")
                                .status())
                        .as("forged %s", route)
                        .isEqualTo(403);
            }
        }
        for (Route route : routes) {
            for (Person outsider : List.of(neighbour, otherClerk)) {
                if (outsider.mayReach(route)) {
                    requireNothingFor(outsider, route);
                }
            }
        }
        for (Route route : routes.stream().sorted(comparing(Route::isPost)).toList()) {
            Stream.of(owner, clerk, admin)
                    .filter(person -> person.mayReach(route))
                    .findFirst()
                    .ifPresent(person -> requireAnswerFor(person, route));
        }
        each.assertAll();
    }

    private void requireNothingFor(Person outsider, Route route) throws IOException {
        List<String> before = doneByOutsiders();
        Client.Answer answer = outsider.ask(route);
        String who = "another %s at %s".formatted(outsider.role(), route);
        each.assertThat(answer.status()).as(who).isLessThan(500);
        each.assertThat(textOf(answer).toLowerCase(Locale.ROOT).contains(MARK.toLowerCase(Locale.ROOT)))
                .as("%s sees K1's words", who)
                .isFalse();
        if (route.namesSomething()) {
            each.assertThat(answer.status()).as(who).isEqualTo(404);
            each.assertThat(doneByOutsiders()).as(who).isEqualTo(before);
        }
    }

    private List<String> doneByOutsiders() {
        return column("select count(*) from audit_event where actor in ('neighbour', 'other')");
    }

    /** Otherwise a "not found" for the outsiders would prove nothing. */
    private void requireAnswerFor(Person person, Route route) {
        Client.Answer answer = person.ask(route);
        each.assertThat(answer.status())
                .as("%s at %s", person.role(), route)
                .isLessThan(500)
                .isNotIn(401, 403);
        if (route.namesSomething()
                && person.role() != Role.ADMIN
                && !route.toString().equals(OF_A_RESALES_BUYER)) {
            each.assertThat(answer.status()).as("its owner at %s", route).isNotIn(400, 404);
        }
        if (!route.isPost()
                && answer.status() == 200
                && !answer.header("Content-Type")
                        .matches("(text/html|application/json|application/vnd.oai.openapi).*")) {
            each.assertThat(answer.header("Content-Disposition"))
                    .as("the download %s", route)
                    .startsWith("attachment");
        }
    }

    private void makeOneOfEverything(Person owner, Person clerk, Person admin) {
        Client office = clerk.browser();
        bill("2026-03");
        bill("2026-03");
        runNow("2026-02");
        save(file(
                "announcements.csv",
                "announcement,contract,kind,from,to,announced,places,description",
                "KOM/1,UP-1,break,2026-06-01 06:00,2026-06-02 06:00,2026-03-01,300001,Tajemna przerwa"));
        String answers =
                "'contract': 'UP-1', 'answers': {'point': '300001', 'product': 'monthly', 'period': '2026-06-01/2026-06-30', 'capacity_kwh_h': '1'}";
        String quote = owner.program()
                .post("/api/v1/quotes", "{" + answers + "}")
                .require(200)
                .json()
                .get("quote")
                .asString();
        owner.program()
                .post("/api/v1/orders", "{%s, 'quote': '%s'}".formatted(answers, quote))
                .require(201);
        List<InputFile> files = List.of(file("tajemny.txt", "Tajemny"));
        owner.browser()
                .upload(
                        "/portal/cases/new",
                        "files",
                        files,
                        "contract",
                        "UP-1",
                        "kind",
                        "complaint",
                        "subject",
                        "Tajemna",
                        "body",
                        "Tajemna",
                        "request",
                        UUID.randomUUID().toString())
                .require(302);
        office.upload("/office/contracts/attachments", "file", files, "code", "UP-1", "contract", "UP-1")
                .require(302);
        time.set("2026-04-20T08:00:00Z");
        office.upload(
                "/office/payments/bank",
                "file",
                List.of(file("tajemny.csv", "date,amount,title", "2026-04-20,1000,PRZ/2026/00001 Tajemny")),
                "seller",
                "TRANSMISSION");
        admin.browser().form("/admin/tariffs/interest", "from", "2026-01-01", "percent", "10", "source", "made up");
        office.form(
                "/office/payments/interest",
                "waive",
                "false",
                "payment",
                column("select id from payment where invoice_id = 1").get(0));
        jdbc.sql(
                        "insert into ksef_delivery (invoice_id, state, offline, qr_address, ksef_number, accepted_on, receipt) values (1, 'ACCEPTED', false, '', ?, '2026-04-01', 'Tajemny')")
                .param("9995282425-20260401-0100001AF629-00")
                .update();
    }

    private static String textOf(Client.Answer answer) throws IOException {
        if (answer.header("Content-Type").startsWith("application/pdf")) {
            return Documents.pdfText(answer.response().body());
        }
        return answer.header("Content-Type").contains("spreadsheet")
                ? Documents.sheetRows(answer.response().body(), 0).toString()
                : answer.text();
    }
}
