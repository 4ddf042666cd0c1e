package pl.taryfa.web.credits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.web.testing.Refusals.requireRefusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.cases.CaseworkTest;
import pl.taryfa.web.invoices.Payout;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.testing.ShippedTariff;

class CreditRegisterTest extends CaseworkTest {
    private static final ActivityKind LNG = ActivityKind.REGASIFICATION;
    private static final String MARCH = "2026-03";

    @Autowired
    CreditNotices notices;

    /** Due on 15 April, and answered six days later. */
    @Test
    void aCreditGoesFromItsFirstDayToTheDocumentThatPaysItOnce() {
        String number = open(K1, "UR-1");
        on("2026-04-15");
        assertThat(credits()).isEmpty();
        on("2026-04-17");
        assertThat(credits()).containsExactly("growing 65.46 0.00");
        on("2026-04-21");
        answer(number, "refused");
        assertThat(credits()).containsExactly("owed 196.38 0.00");
        assertThat(only().deadline().orElseThrow().due()).isEqualTo("2026-05-21");

        notices.grant(only().id(), A_CLERK);
        requireRefusal("credits.not-owed", () -> notices.grant(only().id(), A_CLERK));
        assertThat(credits()).containsExactly("granted 196.38 0.00");

        on("2026-05-02");
        assertThat(List.of(bill(LNG, "2026-04"), bill(LNG, "2026-04"))).containsExactly(1, 0);
        assertThat(credits()).containsExactly("paid 196.38 196.38");
        assertThat(only().payouts()).extracting(Payout::number).containsExactly("LNG/2026/00001");
        assertThat(register.of(K2).credits()).isEmpty();
        assertThatThrownBy(() -> register.open(only().id(), K2)).isInstanceOf(NotFound.class);
    }

    /** 18 to 20 March. Transmission has no basic invoice to correct then. */
    @ParameterizedTest
    @EnumSource(ActivityKind.class)
    void aContractThatHasEndedGetsADocumentForItsCreditAlone(ActivityKind activity) throws Exception {
        save(
                file(
                        "contracts.csv",
                        "contract,customer,activity,signed,ends",
                        "OLD,K1,%s,2024-01-01,2025-12-31".formatted(activity.code())),
                file("complaints.csv", COMPLAINTS, "R,OLD,2026-03-03,2026-03-20"));

        bill(activity, MARCH);
        bill(activity, MARCH);

        assertThat(credits()).containsExactly("paid 98.19 98.19");
        assertThat(xmlOf("OLD", MARCH)).hasSize(1);
        requireSoundXml();
    }

    @Test
    void anAnswerLeavesTheMonthsBeforeItAsTheyWereBilled() {
        String number = open(A_CLERK, "UR-1", "received=2026-03-16");
        bill(LNG, MARCH);
        on("2026-04-03");
        answer(number, "upheld");

        assertThat(bill(LNG, MARCH)).isZero();
        assertThat(credits()).containsExactly("owed 98.19 0.00", "paid 32.73 32.73");
    }

    @Test
    void aWrongDateIsPutRightByACorrection() {
        save(file("complaints.csv", COMPLAINTS, "R,UR-1,2026-03-03,2026-03-20"));
        bill(LNG, MARCH);
        save(file("complaints.csv", COMPLAINTS, "R,UR-1,2026-03-03,2026-03-18"));
        assertThat(credits()).containsExactly("to-correct 32.73 98.19");
        bill(LNG, MARCH);
        assertThat(credits()).containsExactly("paid 32.73 32.73");

        save(file("complaints.csv", COMPLAINTS, "R,UR-1,2026-03-03,2026-03-17"));
        bill(LNG, MARCH);
        assertThat(credits()).containsExactly("taken-back - 0.00");
    }

    @Test
    void aCreditThatNeedsAClaimInvitesOneAndIsGivenOnceThatIsUpheld() {
        save(
                file("storage-orders.csv", STORAGE_ORDERS, "P,UM-1,kawerna,long,firm,bundle,2025-08-01,2026-07-31,100"),
                file(
                        "storage-restrictions.csv",
                        "contract,facility,from,to,injection_cut_percent,withdrawal_cut_percent,cause",
                        "UM-1,kawerna,2026-03-10 06:00,2026-03-11 06:00,0,100,other"));
        notices.sendDue();
        notices.sendDue();
        assertThat(mailTo("k1@example.com")).singleElement().asString().contains("You can claim a credit");

        String number = open(K1, "UM-1", "kind=credit-claim", "ground=" + only().ground());
        assertThat(only().state()).isEqualTo(CreditState.CLAIMED);
        bill(ActivityKind.STORAGE, MARCH);
        answer(number, "upheld");
        bill(ActivityKind.STORAGE, MARCH);

        // 40% of the month's 99 000 zł, for 24 of its 743 hours.
        assertThat(credits()).containsExactly("paid 1279.14 1279.14");
    }

    @Test
    void aRefusalIsKeptWithItsReasonAndToldOnce() {
        save(
                file(
                        "lng-orders.csv",
                        "order,contract,service,from,to,quantity",
                        "R,UR-1,regasification,2026-03-01,2026-03-02,100"),
                file(
                        "lng-restrictions.csv",
                        "contract,from,to,allowed_mwh_h,cause,refusal",
                        "UR-1,2026-03-02 08:00,2026-03-02 12:00,0,failure,Nie było nominacji"));
        notices.sendDue();
        notices.sendDue();

        assertThat(only().state()).isEqualTo(CreditState.REFUSED);
        assertThat(mailTo("k1@example.com")).singleElement().asString().contains("Nie było nominacji");
    }

    /** Storage has no tariff for April. */
    @Test
    void aDelayWithNoTariffIsNamedUntilOneComes() {
        save(file("complaints.csv", COMPLAINTS, "R,UM-1,2026-03-25,2026-04-10"));
        on("2026-04-20");
        assertThat(register.of(K1).obstacles())
                .extracting(obstacle -> obstacle.month().toString())
                .containsExactly("2026-04");

        addTariff(ShippedTariff.renamed(ActivityKind.STORAGE, "next", "2026-04-01", "2026-12-31"));
        assertThat(register.of(K1).obstacles()).isEmpty();
        assertThat(credits()).containsExactly("owed 65.46 0.00");
    }

    private Credit only() {
        List<Credit> credits = register.of(K1).credits();
        assertThat(credits).hasSize(1);
        return credits.get(0);
    }
}
