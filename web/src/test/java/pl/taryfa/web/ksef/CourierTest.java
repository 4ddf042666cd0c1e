package pl.taryfa.web.ksef;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.ksef.client.Credential;
import pl.taryfa.web.ksef.standin.Certificates;
import pl.taryfa.web.ksef.standin.Registry;
import pl.taryfa.web.ksef.standin.StandIn;
import pl.taryfa.web.ksef.standin.StandIn.Fault;

class CourierTest extends SendingTest {
    @Autowired
    KsefClearance clearance;

    @Test
    void nothingIsSentUntilItIsSwitchedOnNorAnythingIssuedBefore() {
        bill("2026-03");
        connect();
        rounds();

        assertThat(ksef.routes()).isEmpty();
        assertThat(document(FIRST).state()).isEqualTo(Delivery.State.UNSENT);
    }

    @Test
    void aFewInvoicesGoInOneOnlineSessionAndGetTheirReceipts() {
        connect();
        bill("2026-03");
        rounds();

        requireAcceptedOnce(4);
        assertThat(ksef.routes())
                .containsOnlyOnce("POST /auth/ksef-token", "POST /sessions/online")
                .doesNotContain("POST /sessions/batch");
        assertThat(ksef.registry().arrivals()).noneMatch(Registry.Arrival::offline);
        assertThat(new String(copies.receipt(document(FIRST).id(), A_CLERK).getBody(), UTF_8))
                .contains(document(FIRST).ksefNumber().orElseThrow().value());
        assertThatThrownBy(() -> jdbc.sql("update ksef_delivery set ksef_number = ksef_number || 'X'")
                        .update())
                .hasMessageContaining("not allowed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RSA", "EC"})
    void aCertificateLogsInWithAXadesSignature(String algorithm) {
        connect(Mode.ONLINE, Certificates.forLogin(algorithm), Optional.empty());
        bill("2026-03");
        rounds();

        requireAcceptedOnce(4);
        assertThat(ksef.routes()).containsOnlyOnce("POST /auth/xades-signature");
    }

    @ParameterizedTest
    @CsvSource({
        "100, POST /auth/token/redeem, LOST_REPLY",
        "100, POST /sessions/online, LOST_REPLY",
        "100, POST /sessions/online/*/invoices, LOST_REPLY",
        "100, POST /sessions/online/*/invoices, LOST_REQUEST",
        "100, POST /sessions/online/*/invoices, TIME_OUT",
        "100, POST /sessions/online/*/invoices, TOO_MANY_REQUESTS",
        "100, POST /sessions/online/*/close, LOST_REPLY",
        "100, GET /sessions/*/invoices, SERVER_ERROR",
        "3, PUT /storage, LOST_REQUEST",
        "3, PUT /storage, LOST_REPLY",
        "3, POST /sessions/batch/*/close, LOST_REQUEST",
        "3, POST /sessions/batch/*/close, LOST_REPLY"
    })
    void afterAFaultItFindsOutWhatHappenedAndSendsNothingTwice(int onlineLimit, String route, Fault fault) {
        ksef.limit("invoiceSend", onlineLimit);
        ksef.failOnce(route, fault);
        connect();
        bill("2026-03");
        rounds();

        assertThat(ksef.routes()).anyMatch(made -> made.startsWith(route));
        requireAcceptedOnce(4);
        assertThat(ksef.registry().arrivals()).hasSize(4);
        assertThat(connections.of(NIP).trouble()).isEmpty();
    }

    @Test
    void retryAfterIsWaitedOutAndShownToTheClerk() {
        ksef.failOnce("POST /sessions/online", Fault.TOO_MANY_REQUESTS);
        connect();
        bill("2026-03");
        courier.round();
        int calls = ksef.routes().size();

        time.pass(Duration.ofSeconds(StandIn.RETRY_AFTER_SECONDS).minusMillis(1));
        courier.round();
        assertThat(ksef.routes()).hasSize(calls);
        assertThat(watch.of(ActivityKind.all()))
                .extracting(concern -> concern.detail().key())
                .containsExactly("ksef.too-many-requests");

        time.pass(Duration.ofMillis(1));
        courier.round();
        assertThat(ksef.registry().accepted()).hasSize(4);
    }

    @Test
    void itStaysWithinTheLimitsThatKsefStates() {
        ksef.limit("sessionMisc", 4);
        connect();
        bill("2026-03");
        rounds();
        assertThat(ksef.routes())
                .filteredOn(route -> route.equals("GET /sessions/*") || route.endsWith("/upo"))
                .hasSize(4);

        time.pass(Duration.ofHours(1));
        rounds();
        assertThat(deliveries.of(ActivityKind.all())).hasSize(4).allMatch(Delivery::hasReceipt);
    }

    @Test
    void anExpiredLoginAndAWithdrawnKeyAreRenewed() {
        connect();
        bill("2026-03");
        courier.round();
        ksef.gate().expireAccessTokens();
        courier.round();
        assertThat(ksef.routes()).containsOnlyOnce("POST /auth/token/refresh", "POST /auth/ksef-token");

        ksef.gate().expireAccessTokens();
        ksef.gate().expireRefreshTokens();
        ksef.gate().rotateKey();
        rounds();

        requireAcceptedOnce(4);
        assertThat(ksef.routes())
                .filteredOn(route -> route.contains("public-key"))
                .hasSize(2);
    }

    @Test
    void aWrongTokenHoldsTheDocumentsUpAndIsWrittenNowhere() {
        connect(Mode.ONLINE, new Credential.Token("a-wrong-secret"), Optional.empty());
        bill("2026-03");
        rounds();

        assertThat(watch.of(ActivityKind.all()).get(0).detail().in(Language.ENGLISH))
                .startsWith("KSeF refused the login (450");
        assertThat(ksef.routes())
                .filteredOn("POST /auth/challenge"::equals)
                .as("ever longer pauses")
                .hasSizeBetween(5, 9);
        assertThat(
                        column(
                                "select encode(token, 'escape') || trouble from ksef_connection union all select event::text from audit_event"))
                .noneMatch(stored -> stored.contains("a-wrong-secret"));

        connect();
        rounds();
        requireAcceptedOnce(4);
    }

    @Test
    void failuresOfKsefsOwnAreTriedAgainUntilAClerkMustBeTold() {
        ksef.registry().decree(FIRST, 550, 500);
        ksef.registry().decree("PRZ/2026/00002", 550, 550, 550, 550, 550);
        connect();
        bill("2026-03");
        rounds();

        requireAcceptedOnce(3);
        assertThat(document("PRZ/2026/00002").cause().map(Text::key)).contains("ksef-cause.kept-failing");
    }

    @Test
    void aDuplicateIsAdoptedOnlyIfItIsTheSameFile() throws Exception {
        connect();
        bill("2026-03");
        String same = ksef.registry().plant(storedXml(FIRST));
        String other = ksef.registry().plant((new String(storedXml("PRZ/2026/00002"), UTF_8) + "\n").getBytes(UTF_8));
        rounds();

        assertThat(document(FIRST).ksefNumber()).contains(new KsefNumber(same));
        assertThat(document("PRZ/2026/00002").ksefNumber()).isEmpty();
        assertThat(document("PRZ/2026/00002").cause()).contains(Text.of("ksef-cause.number-taken", other));

        remedies.recordNumber(document("PRZ/2026/00002").id(), new KsefNumber(other), CLERK);
        assertThat(clearance.marksOf(document("PRZ/2026/00002").id()).codes())
                .as("whose hash KSeF does not hold")
                .isEmpty();
        assertThat(clearance.marksOf(document(FIRST).id()).codes()).hasSize(1);
    }

    @Test
    void aDuplicateThatCannotBeComparedGoesToAClerk() throws Exception {
        ksef.fail(call -> call.route().startsWith("GET /invoices") ? Fault.FORBIDDEN : Fault.NONE);
        connect();
        bill("2026-03");
        String number = ksef.registry().plant(storedXml(FIRST));
        rounds();

        assertThat(document(FIRST).cause()).contains(Text.of("ksef-cause.duplicate-unseen", number));
    }

    @Test
    void aSessionThatKsefNoLongerShowsHoldsNothingUp() {
        connect();
        bill("2026-03");
        courier.round();

        ksef.forgetSessions();
        rounds();

        requireAcceptedOnce(4);
    }

    @Test
    void aLoginThatFailsMidwayRejectsNoInvoice() {
        var firstInvoice = new AtomicBoolean(true);
        var firstChallenge = new AtomicBoolean(true);
        ksef.fail(call -> {
            if (call.route().equals("POST /sessions/online/*/invoices") && firstInvoice.getAndSet(false)) {
                ksef.gate().expireAccessTokens();
                ksef.gate().expireRefreshTokens();
            }
            return !firstInvoice.get() && call.route().equals("POST /auth/challenge") && firstChallenge.getAndSet(false)
                    ? Fault.BAD_REQUEST
                    : Fault.NONE;
        });
        connect();
        bill("2026-03");

        rounds();

        assertThat(firstChallenge).isFalse();
        requireAcceptedOnce(4);
    }
}
