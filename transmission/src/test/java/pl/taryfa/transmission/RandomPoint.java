package pl.taryfa.transmission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.testing.Laws;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.tariff.TransmissionTariff;

/**
 * Contract A's random month at one point, under random answers to the tariff's questions. A test alters one of its lists,
 * and prices it again.
 */
final class RandomPoint {
    private static final List<String> CAUSES =
            List.of("works", "failure", "other", "buy-back", "interruption", "external");

    record Booked(String product, String basis, GasPeriod days, int firstHour, long capacity, String option) {

        Booked during(GasPeriod other) {
            return new Booked(product, basis, other, firstHour, capacity, option);
        }

        boolean isLong() {
            return product.equals("yearly") || product.equals("monthly");
        }
    }

    record Restricted(TimeRange time, long allowed, String cause, boolean notified) {

        Restricted during(TimeRange other) {
            return new Restricted(other, allowed, cause, notified);
        }
    }

    final Random random;
    final GasMonth month;
    final boolean atProduction;
    final List<TariffChoice> choices;
    List<Booked> bookings = new ArrayList<>();
    List<Restricted> restrictions;

    /** By the hour; an hour below zero has no reading, and is estimated above the capacity. */
    long[] flow;

    /** The first day of a second tariff, if the month has one. */
    Optional<GasDay> newTariff;

    RandomPoint(long seed) {
        random = new Random(seed);
        month = GasMonth.parse(Laws.oneOf(List.of("2027-01", "2027-02", "2027-03", "2027-10"), random));
        atProduction = random.nextBoolean();
        choices = new ArrayList<>(TransmissionTariff.CHOICES.stream()
                .filter(choice -> choice.parameter().optional() && random.nextBoolean())
                .toList());
        newTariff = Optional.of(Laws.daysIn(month, random).to()).filter(day -> random.nextInt(3) == 0);
        IntStream.range(0, 1 + random.nextInt(4)).forEach(index -> bookings.add(booking(index == 0)));
        restrictions = Laws.times(month, random).stream()
                .map(time -> new Restricted(
                        time, random.nextBoolean() ? 0 : random.nextInt(20_000), cause(), random.nextInt(4) > 0))
                .toList();
        flow = IntStream.range(0, month.hours())
                .mapToLong(hour -> random.nextInt(40) == 0 ? random.nextInt(40_000) : lawfulFlow(hour))
                .toArray();
    }

    /** All that can flow in an hour, minute by minute, within both the capacity and every restriction. */
    long lawfulFlow(int hour) {
        TimeRange time = month.timeOf(new HourRange(hour, hour + 1));
        long capacity = bookings.stream()
                .filter(booked -> Booking.timeOf(booked.days, booked.firstHour).minutesIn(time) > 0)
                .mapToLong(Booked::capacity)
                .sum();
        long forgone = restrictions.stream()
                .mapToLong(row -> row.time.minutesIn(time) * Math.max(0, capacity - row.allowed))
                .sum();
        return (capacity * 60 - forgone) / 60;
    }

    List<Charge> lines() {
        return portfolio().price("A", month.toString()).charges();
    }

    Portfolio portfolio() {
        var portfolio = new Portfolio()
                .point("X", atProduction ? "Ewe,production,30000" : "Ewy,end-user,30000")
                .choosing(choices.toArray(TariffChoice[]::new));
        newTariff.ifPresent(day -> portfolio.newRatesFrom(day.toString()));
        bookings.forEach(booked -> portfolio.booking(
                "A,X,%s,%s,%s,%s,%d"
                        .formatted(booked.product, booked.basis, booked.days.from(), booked.days.to(), booked.capacity),
                booked.option,
                booked.product.equals("within-day") ? "first_hour=" + booked.firstHour : "",
                atProduction ? "premium_gr=0.05" : "pressure_reduction=yes"));
        restrictions.forEach(row -> portfolio.rows(
                "restrictions.csv",
                "contract,point,from,to,allowed_kwh_h,cause,notified",
                "A,X,%s,%s,%d,%s,%s"
                        .formatted(
                                row.time.from(), row.time.to(), row.allowed, row.cause, row.notified ? "yes" : "no")));
        for (int hour = 0; hour < flow.length; hour++) {
            GasHour at = month.hourAt(hour);
            if (flow[hour] >= 0) {
                portfolio.flow("A,X,%s,%d,%d".formatted(at.day(), at.number(), flow[hour]));
            } else {
                TimeRange gap = month.timeOf(new HourRange(hour, hour + 1));
                portfolio.rows(
                        "estimates.csv",
                        "contract,point,from,to,method,comparable_from,reason",
                        "A,X,%s,%s,comparable,2026-01-01 06:00,Broken".formatted(gap.from(), gap.to()));
            }
        }
        return portfolio.flow("A,X,2026-01-01,1,99000");
    }

    private String cause() {
        return Laws.oneOf(random.nextBoolean() ? CAUSES : CAUSES.subList(0, 2), random);
    }

    /** Two start-ups cannot overlap, so only the first booking can be one. */
    private Booked booking(boolean first) {
        String basis = random.nextInt(3) == 0 ? "interruptible" : "firm";
        long capacity = 1_000L + random.nextInt(9_000);
        GasPeriod day = Laws.daysIn(month, random).from().period();
        GasPeriod days = random.nextBoolean() ? month.period() : Laws.daysIn(month, random);
        return switch (random.nextInt(first ? 6 : 5)) {
            case 0, 1 -> new Booked("yearly", basis, days, 1, capacity, "");
            case 2 -> new Booked("monthly", basis, days, 1, capacity, "");
            case 3 -> new Booked("daily", basis, day, 1, capacity, "over_nomination=yes");
            case 4 -> new Booked("within-day", basis, day, 2 + random.nextInt(20), capacity, "over_nomination=yes");
            default -> new Booked("start-up", basis, days, 1, capacity, "min_kwh_h=500");
        };
    }
}
