package pl.taryfa.transmission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.testing.Laws;
import pl.taryfa.transmission.tariff.TransmissionTariff;

/** What must hold for any portfolio, whichever clauses meet in it. */
class LawsTest {
    private static final String[] PENALTIES = {
        "overrun", "start-up-overrun", "restriction-breach", "interruption-breach"
    };

    @Property(seed = "1", tries = 50, shrinking = ShrinkingMode.OFF)
    void creditsAndRebatesOnAFeeNeverPassThatFee(@ForAll long seed) {
        var point = new RandomPoint(seed);
        Portfolio portfolio = point.portfolio();
        if (point.atProduction) {
            long half = LongStream.of(point.flow).sum() / 2;
            Stream.of("C1", "C2")
                    .forEach(code -> portfolio.rows(
                            "green-certificates.csv",
                            "certificate,contract,point,month,gas,kwh,submitted",
                            "%s,A,X,%s,renewable,%d,2027-12-01".formatted(code, point.month, half)));
        }

        List<Charge> lines = portfolio.price("A", point.month.toString()).charges();

        assertThat(Laws.sum(lines, "capacity", "start-up-top-up", "restriction-credit", "green-rebate")
                        .zloty())
                .isNotNegative();
        assertThat(Laws.sum(lines, "pressure-reduction", "reduction-credit").zloty())
                .isNotNegative();
    }

    @Property(seed = "2", tries = 40, shrinking = ShrinkingMode.OFF)
    void aUserWhoKeptToEveryLimitPaysNoPenalty(@ForAll long seed) {
        var point = new RandomPoint(seed);
        Arrays.setAll(point.flow, hour -> point.random.nextInt(100) == 0 ? -1 : point.lawfulFlow(hour));

        assertThat(Laws.sum(point.lines(), PENALTIES)).isEqualTo(Money.ZERO);
    }

    @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
    void cuttingARestrictionChangesNoTotal(@ForAll long seed) {
        var point = new RandomPoint(seed);
        List<Charge> whole = point.lines();

        point.restrictions = point.restrictions.stream()
                .flatMap(row -> Laws.cut(row.time(), point.random).stream().map(row::during))
                .toList();

        Laws.requireSameButForRounding(whole, point.lines());
    }

    /** Each start-up has a peak of its own (4.3.2.1), and so is left whole. */
    @Property(seed = "4", tries = 25, shrinking = ShrinkingMode.OFF)
    void cuttingABookingChangesNoTotal(@ForAll long seed) {
        RandomPoint point = withDaysOfOneLength(seed);
        List<Charge> whole = point.lines();

        point.bookings = point.bookings.stream()
                .flatMap(booked -> booked.isLong()
                        ? Laws.cut(booked.days(), point.month, point.random).stream()
                                .map(booked::during)
                        : Stream.of(booked))
                .toList();

        Laws.requireSameButForRounding(whole, point.lines());
    }

    /** Where overruns are charged once, a lower peak can pass the charge to a day of more hours, so they go by the day. */
    @Property(seed = "5", tries = 40, shrinking = ShrinkingMode.OFF)
    void lessFlowNeverRaisesAnOverrunOrABreach(@ForAll long seed) {
        var point = new RandomPoint(seed);
        point.choices.remove(TransmissionTariff.DAILY_OVERRUNS_ONCE);
        List<Charge> before = point.lines();

        Arrays.setAll(point.flow, hour -> point.flow[hour] * Laws.oneOf(List.of(100, 99, 60, 0), point.random) / 100);

        List<Charge> after = point.lines();
        for (String penalty : PENALTIES) {
            assertThat(Laws.sum(after, penalty).zloty())
                    .as(penalty)
                    .isLessThanOrEqualTo(Laws.sum(before, penalty).zloty());
        }
    }

    @Property(seed = "6", tries = 25, shrinking = ShrinkingMode.OFF)
    void aResaleLeavesTheSumOfTheSellersAndTheBuyersFeesAsItWas(@ForAll long seed) {
        RandomPoint point = withDaysOfOneLength(seed);
        List<Charge> before = Stage.BASIC.among(point.lines());
        Portfolio portfolio = point.portfolio();
        for (int i = 0; i < point.bookings.size(); i++) {
            RandomPoint.Booked booked = point.bookings.get(i);
            GasPeriod days = Laws.oneOf(Laws.cut(booked.days(), point.month, point.random), point.random);
            if (!booked.product().equals("start-up")) {
                portfolio.rows(
                        "resales.csv",
                        "resale,booking,contract,from,to,capacity_kwh_h",
                        "O-%1$d,PP-%1$d,B,%2$s,%3$s,%4$d"
                                .formatted(
                                        i + 1, days.from(), days.to(), 1 + point.random.nextLong(booked.capacity())));
            }
        }

        List<Charge> after = Stream.of("A", "B")
                .flatMap(contract ->
                        Stage.BASIC
                                .among(portfolio
                                        .price(contract, point.month.toString())
                                        .charges())
                                .stream())
                .toList();

        Laws.requireSameButForRounding(before, after);
    }

    /**
     * A new tariff shares each booking's own fee by its days (4.1.27). Where the clocks change too, that moves a fraction of an
     * hour between the rates when the booking's period is cut, so the two do not come in one month here.
     */
    private static RandomPoint withDaysOfOneLength(long seed) {
        var point = new RandomPoint(seed);
        point.newTariff = point.newTariff.filter(day -> point.month.hours() % 24 == 0);
        return point;
    }
}
