package pl.taryfa.web.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.facts.Touch;
import pl.taryfa.web.testing.Case;

/**
 * Seeded random changes to the terminal's and storage's facts, in and around March. Whatever changes March's amounts must
 * mark it, and once nothing waits for data its documents must add up to a fresh calculation.
 */
class TerminalAndStoragePropertyTest extends BillingTest {
    private static final GasMonth MARCH = GasMonth.parse("2026-03");
    private static final int STEPS = 45;
    private static final String DAYS = "contract,gas_day,sendout_kwh,unloaded_kwh,stock_kwh,programme_max_kwh";
    private static final Map<ActivityKind, List<String>> CONTRACTS =
            Map.of(ActivityKind.REGASIFICATION, List.of("UR-1", "UR-2"), ActivityKind.STORAGE, List.of("UM-1", "UM-2"));

    @Autowired
    FactStores stores;

    @Autowired
    Revisions revisions;

    private Random random;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void everyChangeOfAnAmountMarksItsMonthAndTheDocumentsCatchUp(long seed) throws Exception {
        random = new Random(seed);
        save(Case.named("lng-and-storage-events").files());
        int repricings = 0;

        for (int step = 0; step < STEPS; step++) {
            ActivityKind activity = random.nextBoolean() ? ActivityKind.REGASIFICATION : ActivityKind.STORAGE;
            List<Money> before = priced(activity);
            long revision = revisions.current();
            InputFile change = activity == ActivityKind.STORAGE ? inStorage() : atTheTerminal();
            save(change);
            if (!priced(activity).equals(before)) {
                repricings++;
                assertThat(revisions.since(revision, activity, MARCH))
                        .as(change.name())
                        .anyMatch(Touch::reprices);
            }
            if (random.nextInt(5) == 0) {
                bill(activity, MARCH.toString());
            }
        }

        assertThat(repricings).isGreaterThan(STEPS / 3);
        for (ActivityKind activity : CONTRACTS.keySet()) {
            bill(activity, MARCH.toString());
            assertThat(bill(activity, MARCH.toString())).isZero();
            assertThat(CONTRACTS.get(activity).stream().map(this::billed)).containsExactlyElementsOf(priced(activity));
        }
        requireSoundXml();
    }

    private InputFile atTheTerminal() {
        return switch (random.nextInt(7)) {
            case 0 ->
                file("lng-days.csv", DAYS, "UR-1,2026-03-0%d,%d,,,%d".formatted(2 + random.nextInt(2), kwh(3), kwh(9)));
            case 1 -> file("lng-days.csv", DAYS, "UR-1,2026-03-01,%d,%d,,%d".formatted(kwh(2), kwh(12), kwh(9)));
            case 2 -> file("lng-days.csv", DAYS, "UR-1,2026-02-10,0,,%d,".formatted(kwh(20)));
            case 3 ->
                file(
                        "lng-tanks.csv",
                        "year,opening_kwh,closing_kwh",
                        "2025,0," + (1_900_000 + random.nextInt(100_000)));
            case 4 ->
                file("prices.csv", "index,from,to,value", "TGEgasID,2025-01-01,2025-03-14," + random.nextInt(300));
            case 5 ->
                file(
                        "lng-resales.csv",
                        "resale,order,contract,from,to,quantity",
                        "OD-1,ZR-2,UR-2,2026-03-05,2026-03-05," + (1 + random.nextInt(100)));
            default ->
                file(
                        "lng-restrictions.csv",
                        "contract,from,to,allowed_mwh_h,cause,cancelled",
                        "UR-1,2026-03-02 08:00,2026-03-02 %d:15,%d,other,%s"
                                .formatted(9 + random.nextInt(9), random.nextInt(110), random.nextBoolean()));
        };
    }

    private InputFile inStorage() {
        return switch (random.nextInt(5)) {
            case 0 ->
                file(
                        "storage-orders.csv",
                        "order,contract,facility,term,basis,form,from,to,bundles,cancelled",
                        "ZM-3,UM-%d,sanok,monthly,firm,bundle,2026-02-01,2026-03-31,%d,%s"
                                .formatted(1 + random.nextInt(2), 1 + random.nextInt(50), random.nextInt(4) == 0));
            case 1 ->
                file(
                        "storage-shutdowns.csv",
                        "facility,from,to,season,cancelled",
                        "sanok,2026-03-20,2026-03-31,spring," + random.nextBoolean());
            case 2 ->
                file(
                        "storage-calorific-values.csv",
                        "facility,from,to,withdrawn_kwh_m3",
                        "sanok,2026-03-01,2026-03-31,11." + random.nextInt(10));
            case 3 ->
                file(
                        "storage-claims.csv",
                        "credit,contract,claimed,outcome,decided,cancelled",
                        "K-1,UM-1,2026-04-01,upheld,2026-04-01," + random.nextBoolean());
            default ->
                file(
                        "storage-nominations.csv",
                        "contract,facility,gas_day,hour,withdrawal_mwh",
                        "UM-2,sanok,2026-03-05,1," + random.nextInt(60));
        };
    }

    private int kwh(int mostGwh) {
        return random.nextInt(mostGwh * 1_000_000);
    }

    private List<Money> priced(ActivityKind activity) {
        Activity.Pricing pricing =
                stores.pricing(activity, MARCH, tariffs.load().of(activity));
        return CONTRACTS.get(activity).stream()
                .map(contract -> Money.sum(pricing.price(contract).charges(), Charge::net))
                .toList();
    }

    private Money billed(String contract) {
        return new Money(jdbc.sql("select sum(net_change) from invoice where contract = ?")
                .param(contract)
                .query(BigDecimal.class)
                .single());
    }
}
