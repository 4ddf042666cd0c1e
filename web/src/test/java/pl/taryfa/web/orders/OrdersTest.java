package pl.taryfa.web.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfa.web.testing.Refusals.requireRefusal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.DataAccessException;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.dossiers.Dossiers;
import pl.taryfa.web.pages.NotFound;

class OrdersTest extends OrderingTest {
    @Autowired
    Dossiers dossiers;

    @Test
    void anOrderIsBilledOnceItIsAcceptedAndNotBefore() {
        long id = order("T1", JUNE + 500);
        assertThat(billed("T1", "2026-06")).isEqualTo(Money.ZERO);

        accept(id);

        assertThat(billed("T1", "2026-06"))
                .isEqualTo(Money.of("1713.60"))
                .isEqualTo(book.open(id, K1).quote().net());
        assertThat(form("T2", JUNE + 1).asking().rooms())
                .singleElement()
                .extracting(room -> room.free().orElseThrow().amount().intValueExact())
                .isEqualTo(500);
        requireRefusal("orders.closed", () -> accept(id));
        requireRefusal("orders.closed", () -> orders.withdraw(id, K1));
    }

    @Test
    void aPartNeedsAReasonAndIsAllThatIsBilled() {
        long id = order("T1", JUNE + 500);
        requireRefusal(
                "orders.reason-needed", () -> decisions.accept(id, Map.of("0-capacity_kwh_h", "200"), " ", A_CLERK));
        requireRefusal(
                "orders.more-than-asked",
                () -> decisions.accept(id, Map.of("0-capacity_kwh_h", "501"), "Why", A_CLERK));
        requireRefusal(
                "orders.nothing-granted", () -> decisions.accept(id, Map.of("0-capacity_kwh_h", "0"), "Why", A_CLERK));

        decisions.accept(id, Map.of("0-capacity_kwh_h", "200"), "Works in June", A_CLERK);

        assertThat(stateOf(id)).isEqualTo(OrderState.ACCEPTED_IN_PART);
        assertThat(billed("T1", "2026-06"))
                .isEqualTo(Money.of("685.44"))
                .isEqualTo(book.open(id, K1).quote().net());
        assertThat(book.open(id, K1).askedNet()).isEqualTo(Money.of("1713.60"));
    }

    @Test
    void aRejectedOrWithdrawnOrderBooksNothing() {
        long rejected = order("T1", JUNE + 500);
        long withdrawn = order("T1", JUNE + 400);
        requireRefusal("orders.reason-needed", () -> decisions.reject(rejected, "", A_CLERK));

        decisions.reject(rejected, "No security", A_CLERK);
        orders.withdraw(withdrawn, K1);

        requireRefusal("orders.closed", () -> accept(rejected));
        requireRefusal("orders.closed", () -> accept(withdrawn));
        assertThat(billed("T1", "2026-06")).isEqualTo(Money.ZERO);
        assertThatThrownBy(() -> jdbc.sql("update customer_order set state = 'SUBMITTED'")
                        .update())
                .isInstanceOf(DataAccessException.class);
    }

    /** Each order takes three tenths of the limit. A bundle at Kawerna holds 200 MWh. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "T1 " + JUNE + 300,
                "L1 from=2026-06-01 to=2026-06-30 quantity=300",
                "S1 facility=kawerna term=monthly bundles=3"
            })
    void sixClerksAtOnceSellNoMoreThanThereIs(String order) throws Exception {
        List<Long> ids = Stream.generate(() -> order(order.substring(0, 2), order.substring(3)))
                .limit(6)
                .toList();

        List<String> outcomes = atOnce(ids.stream()
                .map(id -> outcomeOf(() -> decisions.accept(id, Map.of(), "", A_CLERK)))
                .toList());

        assertThat(outcomes).filteredOn("order-event.accepted"::equals).hasSize(3);
        assertThat(outcomes).filteredOn("supply.oversold"::equals).hasSize(3);
        assertThat(shops.of(parties.load().contract(order.substring(0, 2)).activity())
                        .catalogue()
                        .held())
                .hasSize(3);
    }

    @Test
    void ofAnAcceptanceAndAWithdrawalAtOnceOnlyOneHappens() throws Exception {
        long id = order("T1", JUNE + 500);

        List<String> outcomes = atOnce(List.of(
                outcomeOf(() -> decisions.accept(id, Map.of(), "", A_CLERK)),
                outcomeOf(() -> orders.withdraw(id, K1))));

        assertThat(outcomes).containsOnlyOnce("orders.closed");
        assertThat(billed("T1", "2026-06").isZero()).isEqualTo(stateOf(id) == OrderState.WITHDRAWN);
    }

    @Test
    void theLimitHoldsForTheFormAndForUploadsButNotForInterruptibleCapacity() {
        assertThat(form("T1", JUNE + 1001).asking().obstacles())
                .extracting(Text::key)
                .containsExactly("supply.oversold");
        long upload = imports.check(
                List.of(file(
                        "bookings.csv",
                        "booking,contract,point,product,basis,from,to,capacity_kwh_h",
                        "B,T1,X,daily,firm,2026-06-05,2026-06-05,1001")),
                CLERK);
        requireRefusal("import.faulty", () -> imports.save(upload, CLERK));

        long id = order("T1", JUNE + "5000 basis=interruptible");
        accept(id);

        assertThat(stateOf(id)).isEqualTo(OrderState.ACCEPTED);
    }

    @Test
    void whatHasNoLimitHasBegunOrOutlastsItsContractCannotBeAccepted() {
        long unlimited = order("T1", "product=daily gas_day=2027-01-05 capacity_kwh_h=1");
        long outlasting = order("T2", JUNE + 1);
        long begun = order("T1", JUNE + 1);
        save(file(
                "contracts.csv", "contract,customer,activity,signed,ends", "T2,K2,transmission,2024-01-01,2026-06-15"));

        requireRefusal("orders.no-limit", () -> accept(unlimited));
        requireRefusal("orders.outside-term", () -> accept(outlasting));
        time.set("2026-06-01T04:00:01Z");
        requireRefusal("orders.begun", () -> accept(begun));
    }

    @Test
    void aQuantityThatCouldBeAThousandTimesAnotherIsAskedAgain() {
        String days = "from=2026-06-01 to=2026-06-01 quantity=";

        assertThat(form("L1", days + "1,000").purchase()).isEmpty();
        accept(order("L1", days + "1,2850"));

        assertThat(billed("L1", "2026-06")).as("6.7408 × 1.285 × 24").isEqualTo(Money.of("207.89"));
    }

    @Test
    void anAdditionalServiceCannotOutlastItsRegasification() {
        accept(order("L1", "from=2026-06-01 to=2026-06-10 quantity=1"));
        String extra = "service=extra-capacity quantity=1 from=2026-06-01 to=";

        assertThat(form("L1", extra + "2026-06-10").purchase()).isPresent();
        assertThat(form("L1", extra + "2026-06-11").purchase()).isEmpty();
    }

    @Test
    void aConversionThatKeepsAPointWithinItsLimitCannotBeCancelled() {
        String conversions = "conversion,contract,booking,bundled_booking,from,to,capacity_kwh_h,cancelled";
        String conversion = "C,T1,A,B,2026-06-01,2026-06-30,1000,";
        save(
                file(
                        "bookings.csv",
                        "booking,contract,point,product,basis,from,to,capacity_kwh_h",
                        "A,T1,X,monthly,firm,2026-06-01,2026-06-30,1000",
                        "B,T1,X,monthly,firm,2026-06-01,2026-06-30,1000"),
                file("conversions.csv", conversions, conversion));

        requireRefusal("import.faulty", () -> save(file("conversions.csv", conversions, conversion + "yes")));
    }

    @Test
    void aBookingThatHasTheOrdersNumberIsNotOverwritten() {
        long id = order("T1", JUNE + 500);
        save(file(
                "bookings.csv",
                "booking,contract,point,product,basis,from,to,capacity_kwh_h",
                "ZAM/2025/00001,T2,X,daily,firm,2026-02-05,2026-02-05,1"));

        requireRefusal("import.code-taken", () -> accept(id));
    }

    @Test
    void aFormSentTwiceOrdersOnceAndAChangedOneNotAtAll() throws Exception {
        Purchase purchase = form("T1", JUNE + 500).purchase().orElseThrow();
        var sending = new Sending(UUID.randomUUID(), purchase.basket().token());
        Callable<Long> send = () -> place(purchase, sending);

        assertThat(Set.copyOf(atOnce(List.of(send, send, send)))).hasSize(1);
        requireRefusal(
                "orders.changed",
                () -> place(
                        form("T1", JUNE + 501).purchase().orElseThrow(),
                        new Sending(UUID.randomUUID(), sending.token())));
        assertThat(column("select number from customer_order")).containsExactly("ZAM/2025/00001");
    }

    @Test
    void nobodyElseSeesOrTouchesAnOrder() {
        long id = order("T1", JUNE + 500);
        var storageClerk = new SignedIn("storage", "", Role.CLERK, null, Set.of(ActivityKind.STORAGE));

        for (SignedIn other : List.of(K2, storageClerk)) {
            assertThat(book.open(other)).isEmpty();
            assertThatThrownBy(() -> book.open(id, other)).isInstanceOf(NotFound.class);
            assertThatThrownBy(() -> orders.withdraw(id, other)).isInstanceOf(NotFound.class);
            assertThatThrownBy(() -> decisions.reject(id, "No", other)).isInstanceOf(NotFound.class);
        }
        assertThatThrownBy(() -> decisions.accept(id, Map.of(), "", K1)).isInstanceOf(NotFound.class);
        assertThat(book.open(K1)).hasSize(1);
    }

    @Test
    void bothSidesAreToldOfEachStepAndOfNothingThatWasRefused() {
        dossiers.save(
                file(
                        "contacts.csv",
                        "contract,email,name,order_mail",
                        "T1,desk@example.com,Desk,yes",
                        "T1,books@example.com,Books,no"),
                Map.of(),
                CLERK);
        long id = order("T1", JUNE + 500);
        requireRefusal("orders.reason-needed", () -> decisions.reject(id, "", A_CLERK));

        decisions.reject(id, "No\r\nBcc: x@example.com", A_CLERK);

        assertThat(column("select recipient from mail order by id"))
                .containsExactly(
                        "desk@example.com",
                        "k1@example.com",
                        "operator@example.com",
                        "desk@example.com",
                        "k1@example.com",
                        "operator@example.com");
        assertThat(column("select body from mail order by id").get(5))
                .contains("zostało odrzucone", "Reason: No Bcc: x@example.com", "Net price: 1\u00A0713.60 zł");
    }

    private static Callable<String> outcomeOf(Supplier<Text> action) {
        return () -> {
            try {
                return action.get().key();
            } catch (Refusal refusal) {
                return refusal.reason().key();
            }
        };
    }
}
