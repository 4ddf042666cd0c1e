package pl.taryfa.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.testing.Laws;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.storage.passedon.PassedOnCredit;

/** What must hold for any month of storage, whichever clauses meet in it. Storage has no resale. */
class LawsTest {
    private static final GasPeriod WINTER = GasPeriod.of(LocalDate.of(2025, 10, 1), LocalDate.of(2026, 3, 31));

    private record Restricted(TimeRange time, String cuts) {}

    /** A and B hold firm withdrawal at GIM Sanok, A firm bundles too, and C interruptible withdrawal. */
    private static final class RandomMonth {
        final Random random;
        final GasMonth month;
        final int[] withdrawal;
        final int bundles;
        final Money received;
        final Optional<GasDay> newTariff;
        List<GasPeriod> terms = List.of(WINTER);
        List<Restricted> restrictions;

        /** B's withdrawal in the first hours of the month, in MWh. */
        final int[] nominated;

        RandomMonth(long seed) {
            random = new Random(seed);
            month = Laws.oneOf(WINTER.months(), random);
            withdrawal = random.ints(3, 1, 60).toArray();
            bundles = 1 + random.nextInt(300);
            received = new Money(BigDecimal.valueOf(
                    random.nextInt(Laws.oneOf(List.of(1_000, 90_000_000), random)) + 1L, 2));
            newTariff = Optional.of(Laws.daysIn(month, random).to()).filter(day -> random.nextInt(3) == 0);
            restrictions = Laws.times(month, random).stream()
                    .map(time -> new Restricted(
                            time, random.nextBoolean() ? "100,100" : random.nextInt(101) + "," + random.nextInt(101)))
                    .toList();
            nominated = random.ints(23, 0, 90).toArray();
        }

        RowFolder folder() {
            GasPeriod days = month.period();
            var folder = new RowFolder(new Storage())
                    .add(
                            "storage-transmission-credits",
                            "K,sanok,%s,%s,,%s,2026-05-04,2026-05-05".formatted(days.from(), days.to(), received));
            newTariff.ifPresent(day -> folder.tariffFrom(day.toString(), "Sanok 1r,3.26", "Sanok 1r,2.17"));
            for (GasPeriod term : terms) {
                String from = term.from() + "," + term.to();
                folder.add(
                        "storage-orders",
                        "P-%s,A,sanok,monthly,firm,bundle,%s,%d".formatted(term.from(), from, bundles),
                        "Q-%s,A,sanok,monthly,firm,unbundled,%s,,,,%d".formatted(term.from(), from, withdrawal[0]),
                        "R-%s,B,sanok,monthly,firm,unbundled,%s,,,,%d".formatted(term.from(), from, withdrawal[1]),
                        "S-%s,C,sanok,monthly,interruptible,unbundled,%s,,,,%d"
                                .formatted(term.from(), from, withdrawal[2]));
            }
            for (String contract : List.of("A", "B", "C")) {
                folder.add("storage-claims", "K,%s,2026-05-06,,upheld,2026-05-07".formatted(contract));
                restrictions.forEach(row -> folder.add(
                        "storage-restrictions",
                        "%s,sanok,%s,%s,%s,failure".formatted(contract, row.time.from(), row.time.to(), row.cuts)));
            }
            for (int hour = 0; hour < nominated.length; hour++) {
                folder.add(
                        "storage-nominations", "B,sanok,%s,%d,,%d".formatted(days.from(), hour + 1, nominated[hour]));
            }
            return folder;
        }

        List<Charge> lines(String contract) {
            return folder().price(contract, month.toString()).charges();
        }
    }

    @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
    void creditsNeverPassTheFeeAndSharesNeverPassTheCreditReceived(@ForAll long seed) {
        var storage = new RandomMonth(seed);
        Money left = storage.received;

        for (String contract : List.of("A", "B", "C")) {
            List<Charge> lines = storage.lines(contract);
            assertThat(Laws.sum(lines, "storage", "restriction-credit", "passed-on-credit")
                            .zloty())
                    .as(contract)
                    .isNotNegative();
            left = left.plus(Laws.sum(lines, "passed-on-credit"));
        }

        assertThat(left.zloty()).isNotNegative();
    }

    @Property(seed = "2", tries = 20, shrinking = ShrinkingMode.OFF)
    void aUserWhoKeptToItsCapacityPaysNoIntradayFee(@ForAll long seed) {
        var storage = new RandomMonth(seed);
        Arrays.setAll(storage.nominated, hour -> Math.min(storage.nominated[hour], storage.withdrawal[1]));

        assertThat(Laws.sum(storage.lines("B"), "intraday-withdrawal")).isEqualTo(Money.ZERO);
    }

    /** An order runs for whole months. Weekly ones are left out, since their length sets their factor (6.2.1). */
    @Property(seed = "3", tries = 25, shrinking = ShrinkingMode.OFF)
    void cuttingAnOrderOrARestrictionChangesNoTotal(@ForAll long seed) {
        var storage = new RandomMonth(seed);
        List<Charge> whole = withoutPassedOn(storage.lines("A"));

        storage.terms = WINTER.months().stream().map(GasMonth::period).toList();
        storage.restrictions = storage.restrictions.stream()
                .flatMap(row -> Laws.cut(row.time, storage.random).stream().map(time -> new Restricted(time, row.cuts)))
                .toList();

        Laws.requireSameButForRounding(whole, withoutPassedOn(storage.lines("A")));
    }

    @Property(seed = "4", tries = 20, shrinking = ShrinkingMode.OFF)
    void lowerNominationsNeverRaiseTheIntradayFee(@ForAll long seed) {
        var storage = new RandomMonth(seed);
        Money before = Laws.sum(storage.lines("B"), "intraday-withdrawal");

        Arrays.setAll(storage.nominated, hour -> storage.random.nextInt(storage.nominated[hour] + 1));

        assertThat(Laws.sum(storage.lines("B"), "intraday-withdrawal").zloty()).isLessThanOrEqualTo(before.zloty());
    }

    /** A share that stops at what is left of the fee takes on the rounding of all the other lines. */
    private static List<Charge> withoutPassedOn(List<Charge> lines) {
        return lines.stream()
                .filter(line -> !line.subject().type().equals(PassedOnCredit.TYPE))
                .toList();
    }
}
