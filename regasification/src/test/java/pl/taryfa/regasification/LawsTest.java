package pl.taryfa.regasification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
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

/** What must hold for any month at the terminal, whichever clauses meet in it. */
class LawsTest {

    private record Ordered(String service, GasPeriod days, int quantity) {}

    private record Restricted(TimeRange time, int allowed, String cause) {}

    /** Contract A's random month. A test alters one of its lists, and prices it again. */
    private static final class RandomMonth {
        final Random random;
        final GasMonth month;
        List<Ordered> orders;
        List<Restricted> restrictions;
        Optional<GasDay> newTariff;

        /** By the day, in kWh. */
        final long[] sendOut;

        /** By the day, the stock above the programme's maximum, in kWh. */
        final long[] above;

        RandomMonth(long seed) {
            random = new Random(seed);
            month = GasMonth.parse(Laws.oneOf(List.of("2026-02", "2026-03", "2026-07", "2026-10"), random));
            newTariff = Optional.of(Laws.daysIn(month, random).to()).filter(day -> random.nextInt(3) == 0);
            orders = List.of(
                    new Ordered("regasification", month.period(), 50 + random.nextInt(100)),
                    new Ordered("extra-capacity", Laws.daysIn(month, random), 1 + random.nextInt(40)),
                    new Ordered("extra-storage", Laws.daysIn(month, random), 1 + random.nextInt(500)));
            boolean outage = random.nextBoolean();
            restrictions = Laws.times(month, random).stream()
                    .map(time -> outage
                            ? new Restricted(time, 0, "failure")
                            : new Restricted(
                                    time,
                                    random.nextInt(150),
                                    Laws.oneOf(List.of("works", "other", "port", "external"), random)))
                    .toList();
            sendOut = random.longs(month.period().dayCount(), 0, outage && random.nextBoolean() ? 1 : 3_000_000)
                    .toArray();
            above = random.longs(sendOut.length, -900_000, 900_000).toArray();
        }

        RowFolder folder() {
            var folder = new RowFolder(new Regasification());
            newTariff.ifPresent(day -> folder.tariffFrom(day.toString(), "6.7408", "4.5000"));
            for (int i = 0; i < orders.size(); i++) {
                Ordered order = orders.get(i);
                folder.add(
                        "lng-orders",
                        "Z-%d,A,%s,%s,%s,%d"
                                .formatted(i, order.service, order.days.from(), order.days.to(), order.quantity));
            }
            restrictions.forEach(row -> folder.add(
                    "lng-restrictions",
                    "A,%s,%s,%d,%s".formatted(row.time.from(), row.time.to(), row.allowed, row.cause)));
            for (int i = 0; i < sendOut.length; i++) {
                folder.add(
                        "lng-days",
                        "A,%s,%d,,%d,,1000000"
                                .formatted(month.period().from().plusDays(i), sendOut[i], 1_000_000 + above[i]));
            }
            return folder;
        }

        List<Charge> lines() {
            return folder().price("A", month.toString()).charges();
        }
    }

    @Property(seed = "1", tries = 50, shrinking = ShrinkingMode.OFF)
    void creditsNeverPassTheFeeForCapacity(@ForAll long seed) {
        List<Charge> lines = new RandomMonth(seed).lines();

        assertThat(Laws.sum(lines, "regasification-fixed", "extra-capacity", "restriction-credit")
                        .zloty())
                .isNotNegative();
    }

    @Property(seed = "2", tries = 30, shrinking = ShrinkingMode.OFF)
    void aUserWhoKeptToItsProgrammeAndItsExtraStoragePaysNoExtendedStorage(@ForAll long seed) {
        var terminal = new RandomMonth(seed);
        Ordered extra = terminal.orders.get(2);
        Arrays.setAll(
                terminal.above,
                day -> extra.days.contains(terminal.month.period().from().plusDays(day)) ? extra.quantity * 1000L : 0);

        assertThat(Laws.sum(terminal.lines(), "extended-storage")).isEqualTo(Money.ZERO);
    }

    /** A new tariff shares each order's own fee by its days (4.1.7), so in a month of a clock change the cut would matter. */
    @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
    void cuttingAnOrderOrARestrictionChangesNoTotal(@ForAll long seed) {
        var terminal = new RandomMonth(seed);
        terminal.newTariff = terminal.newTariff.filter(day -> terminal.month.hours() % 24 == 0);
        List<Charge> whole = terminal.lines();

        terminal.orders = terminal.orders.stream()
                .flatMap(order -> Laws.cut(order.days, terminal.month, terminal.random).stream()
                        .map(days -> new Ordered(order.service, days, order.quantity)))
                .toList();
        terminal.restrictions = terminal.restrictions.stream()
                .flatMap(row -> Laws.cut(row.time, terminal.random).stream()
                        .map(time -> new Restricted(time, row.allowed, row.cause)))
                .toList();

        Laws.requireSameButForRounding(whole, terminal.lines());
    }

    @Property(seed = "4", tries = 25, shrinking = ShrinkingMode.OFF)
    void lessStockNeverRaisesExtendedStorageAndLessSendOutNeverLowersACredit(@ForAll long seed) {
        var terminal = new RandomMonth(seed);
        List<Charge> before = terminal.lines();

        Arrays.setAll(terminal.above, day -> terminal.above[day] - terminal.random.nextInt(100_000));
        Arrays.setAll(terminal.sendOut, day -> terminal.sendOut[day] * terminal.random.nextInt(101) / 100);

        List<Charge> after = terminal.lines();
        for (String code : List.of("extended-storage", "restriction-credit")) {
            assertThat(Laws.sum(after, code).zloty())
                    .as(code)
                    .isLessThanOrEqualTo(Laws.sum(before, code).zloty());
        }
    }

    @Property(seed = "5", tries = 25, shrinking = ShrinkingMode.OFF)
    void aResaleLeavesTheSumOfTheSellersAndTheBuyersFeesAsItWas(@ForAll long seed) {
        var terminal = new RandomMonth(seed);
        RowFolder folder = terminal.folder();
        for (int i = 0; i < terminal.orders.size(); i++) {
            Ordered order = terminal.orders.get(i);
            GasPeriod days = i == 0
                    ? order.days
                    : Laws.oneOf(Laws.cut(order.days, terminal.month, terminal.random), terminal.random);
            folder.add(
                    "lng-resales",
                    "O-%1$d,Z-%1$d,B,%2$s,%3$s,%4$d"
                            .formatted(i, days.from(), days.to(), 1 + terminal.random.nextInt(order.quantity)));
        }

        List<Charge> both = Stream.of("A", "B")
                .flatMap(contract -> folder.price(contract, terminal.month.toString()).charges().stream())
                .toList();

        for (Ordered order : terminal.orders) {
            String fee = order.service.equals("regasification") ? "regasification-fixed" : order.service;
            assertThat(Laws.sum(both, fee)).as(fee).isEqualTo(Laws.sum(terminal.lines(), fee));
        }
    }
}
