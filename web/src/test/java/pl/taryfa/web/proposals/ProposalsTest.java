package pl.taryfa.web.proposals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.DataAccessException;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.tariffs.TariffChange;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.testing.Tariff19;

class ProposalsTest extends BillingTest {
    private static final String AUTHOR = "admin";
    private static final String SECOND = "admin2";
    private static final String DECISION = "tariff,decision,DRG.1,,,\n";

    @Autowired
    Proposals proposals;

    @Autowired
    ProposalRepository stored;

    @Autowired
    Approvals approvals;

    @Autowired
    Effects effects;

    @Autowired
    TariffStore store;

    @Test
    void aDraftPricesNothingUntilAnAdminWhoHadNoHandInItApproves() {
        long id = upload(raised("19a", "2026-03-15"));
        assertThatThrownBy(() -> approve(id, SECOND)).hasMessageContaining("proposal.moved-on");
        submit(id);

        assertThatThrownBy(() -> approve(id, AUTHOR)).hasMessageContaining("proposal.own-work");
        assertThat(nameOn("2026-03-15")).isEqualTo("19");

        approve(id, SECOND);
        assertThat(List.of(nameOn("2026-03-14"), nameOn("2026-03-15"))).containsExactly("19", "19a");
        assertThatThrownBy(
                        () -> jdbc.sql("update tariff_draft set name = 'other'").update())
                .isInstanceOf(DataAccessException.class);
    }

    @Test
    void whoeverEditsADraftThatWasSentBackCannotApproveIt() {
        long id = upload(raised("19a", "2026-03-15"));
        submit(id);
        approvals.sendBack(id, "It starts on the 16th", SECOND);
        proposals.rehead(id, new Heading("19a", "2026-03-16", "2026-12-31", "DRG.1"), SECOND);
        submit(id);

        assertThatThrownBy(() -> approve(id, SECOND)).hasMessageContaining("proposal.own-work");
    }

    @Test
    void anApprovalIsOfWhatWasSeenAndOfItsWarnings() {
        long id = upload(raised("19a", "2026-03-15"));
        submit(id);
        String seen = review(id).seen();
        assertThatThrownBy(() -> approvals.approve(id, seen, false, SECOND))
                .hasMessageContaining("proposal.warnings-unseen");

        putInForce(upload(raised("19b", "2026-04-01")));

        assertThatThrownBy(() -> approvals.approve(id, seen, true, SECOND)).hasMessageContaining("proposal.moved-on");
    }

    @Test
    void twoAdminsAtOnceApproveItOnce() throws Exception {
        long id = upload(raised("19a", "2026-03-15"));
        submit(id);
        String seen = review(id).seen();

        List<Throwable> outcomes = atOnce(Stream.of(SECOND, "admin3")
                .<Callable<Throwable>>map(admin -> () -> catchThrowable(() -> approvals.approve(id, seen, true, admin)))
                .toList());

        assertThat(outcomes).containsOnlyOnce((Throwable) null);
        assertThat(column("select name from tariff_file")).hasSize(1);
    }

    @Test
    void anApprovalWaitsForARunThatMayHaveReadTheOldTariff() {
        long id = upload(raised("19a", "2026-03-15"));
        submit(id);
        runNow("2026-03");
        jdbc.sql("update billing_run set status = 'RUNNING'").update();

        assertThatThrownBy(() -> approve(id, SECOND)).hasMessageContaining("proposal.run-under-way");
    }

    @Test
    void aDraftWithoutItsDecisionCannotGoOn() {
        long id = upload(raised("19a", "2026-03-15").replace(DECISION, ""));

        assertThatThrownBy(() -> submit(id)).hasMessageContaining("proposal.no-decision");
    }

    @Test
    void aFaultyFileLeavesNothingBehind() {
        var findings = new Findings();

        assertThat(proposals.upload(file("t.csv", raised("19", "2026-01-01")), Optional.empty(), findings, AUTHOR))
                .isEmpty();
        assertThat(findings.faults())
                .extracting(Finding::row, fault -> fault.cause().key())
                .containsExactly(tuple(3L, "tariff.not-a-completion"));
        assertThat(stored.count()).isZero();
    }

    @Test
    void aChangeToABilledMonthDraftsTheCorrectionsThatItsEffectShowed() {
        bill("2026-03");
        bill("2026-03");
        long id = upload(raised("19a", "2026-03-15"));
        Money shown = effects.of(review(id), GasMonth.parse("2026-03"))
                .total()
                .difference()
                .orElseThrow();

        putInForce(id);
        await().until(() -> column("select status from billing_run order by id")
                .equals(List.of("FINISHED", "FINISHED", "FINISHED")));

        assertThat(shown.isAbove(Money.ZERO)).isTrue();
        assertThat(column("select sum(draft_net)::text from bill where run_id = 3 and draft_kinds = '{CORRECTION}'"))
                .containsExactly(shown.toString());
    }

    @Test
    void nextYearsTariffIsTriedOnAMonthThatItDoesNotCover() {
        Function<Long, Effect> inMarch = id -> effects.of(review(id), GasMonth.parse("2026-03"));

        assertThat(inMarch.apply(upload(raised("later", "2026-12-01"))))
                .isEqualTo(inMarch.apply(upload(raised("now", "2026-01-01"))));
    }

    @Test
    void tariff19IsCompletedUnderItsOwnName() {
        save(
                file("points.csv", "point,name,group,kind", "E,Wells,Ewe,production"),
                file("compression.csv", "contract,point,from,to", "UP-1,E,2026-03-01,2026-03-31"));
        long id = upload(Tariff19.withExitRate("0.3808", "19", "2026-01-01", "2026-12-31") + DECISION
                + "compression-fee,,200000,zł,8.1.9,\n");
        assertThat(effects.of(review(id), GasMonth.parse("2026-03")).lines())
                .anyMatch(line -> line.before().isEmpty() && line.after().isPresent());

        putInForce(id);
        runNow("2026-03");

        assertThat(store.timeline(ActivityKind.TRANSMISSION).versions())
                .extracting(TariffVersion::name, TariffVersion::decision)
                .contains(tuple("19", "DRG.1"))
                .hasSize(2);
        assertThat(column("select tariff || ' ' || net from bill_line where charge = 'compression'"))
                .containsExactly("19 200000.00");
    }

    @Test
    void anExtensionAndAWithdrawalAreKeptInTheirOrder() {
        putInForce(proposals.propose(
                new Heading("1/2025 B", "2026-04-01", "2026-06-30", "DRG.2")
                        .ofDays(TariffChange.Kind.EXTENSION, ActivityKind.STORAGE, ""),
                AUTHOR));
        putInForce(proposals.propose(
                new Heading("1/2025 B", "2026-05-01", "2026-06-30", "DRG.3")
                        .ofDays(TariffChange.Kind.WITHDRAWAL, ActivityKind.STORAGE, "1/2025 A"),
                AUTHOR));

        assertThat(store.load().of(ActivityKind.STORAGE).versions())
                .map(version -> version.name() + " " + version.period())
                .containsExactly(
                        "1/2025 A 2025-07-03 – 2025-09-30",
                        "1/2025 B 2025-10-01 – 2026-04-30",
                        "1/2025 A 2026-05-01 – 2026-06-30");
    }

    @Test
    void aMonthIsBilledUnderAnUploadedTariffWithSeasonalFactors() {
        String factors = Stream.of(
                        "january",
                        "february",
                        "march",
                        "april",
                        "may",
                        "june",
                        "july",
                        "august",
                        "september",
                        "october",
                        "november",
                        "december")
                .map(month -> "seasonal-factor-monthly,%s,%s,,10.2.3,\n"
                        .formatted(month, month.equals("march") ? "1.12" : "1.00"))
                .reduce("", String::concat);
        String point = column("select code from transmission_point where tariff_group = 'E_EXIT' order by code")
                .get(0);
        save(file("bookings.csv", BOOKINGS, "N-1,UP-1,%s,monthly,firm,2026-03-01,2026-03-31,10000".formatted(point)));

        putInForce(upload(raised("19s", "2026-01-01") + factors));
        bill("2026-03");

        // 0.5 × (1.25 × 1.12) × 10000 × 743 / 100
        assertThat(column("select tariff || ' ' || net from invoice_line where reference = 'N-1'"))
                .containsExactly("19s 52010.00");
    }

    @Test
    void aFileThatAnEarlierReleaseStoredMeansWhatItDid() {
        String lone = Tariff19.withExitRate("\"1,234\"", "19a", "2026-03-15", "2026-03-31")
                + "compression-fee,,\"223,398\",zł,8.1.9,\n";
        jdbc.sql("insert into tariff_file select max(number), 'old.csv', ? from revision")
                .param(lone.getBytes(StandardCharsets.UTF_8))
                .update();

        assertThat(store.load()
                        .of(ActivityKind.TRANSMISSION)
                        .on(GasDay.parse("2026-03-15"))
                        .entries())
                .extracting(TariffEntry::value)
                .contains("1.234", "223.398");
        assertThat(nameOn("2026-04-01")).isEqualTo("19");
    }

    private static String raised(String name, String from) {
        return Tariff19.withExitRate("0.5", name, from, "2026-12-31") + DECISION;
    }

    private long upload(String content) {
        var findings = new Findings();
        return proposals
                .upload(file("tariff.csv", content), Optional.empty(), findings, AUTHOR)
                .orElseThrow(() -> new AssertionError(findings.faults()));
    }

    private Review review(long id) {
        return approvals.review(stored.require(id));
    }

    private void submit(long id) {
        approvals.submit(id, review(id).seen(), true, AUTHOR);
    }

    private void approve(long id, String admin) {
        approvals.approve(id, review(id).seen(), true, admin);
    }

    private void putInForce(long id) {
        submit(id);
        approve(id, SECOND);
    }

    private String nameOn(String day) {
        return store.load().of(ActivityKind.TRANSMISSION).on(GasDay.parse(day)).name();
    }
}
