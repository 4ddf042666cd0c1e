package pl.taryfa.web.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.table.InputFile;

/** Made-up days of two users of the terminal since the start of 2025, the same on every start, and that year's prices. */
final class DemoTerminal {
    private static final GasPeriod FIRST_YEAR = GasPeriod.ofYear(2025);
    private static final long SEED = 11;

    /** In hundredths of a percent: the WZL, and what the terminal really burnt in the first year. */
    private static final long WZL = 120;

    private static final long REAL_USE = 123;

    /** A user whose ship comes when its stock has fallen to three days' gas. In kWh. */
    private record User(String contract, long dailySendOut, long cargo, long dailyTrucks) {

        long least() {
            return dailySendOut;
        }

        long most() {
            return cargo + dailySendOut / 2;
        }
    }

    private record Day(User user, GasDay day, long sendOut, long unloaded, long loaded, long stock) {}

    private static final List<User> USERS = List.of(
            new User("UR/2024/01", 60_000_000, 950_000_000, 240_000),
            new User("UR/2024/02", 22_000_000, 480_000_000, 0));

    private final List<Day> days = new ArrayList<>();

    DemoTerminal() {
        var noise = new Random(SEED);
        for (User user : USERS) {
            long stock = 0;
            for (GasDay day :
                    new GasPeriod(FIRST_YEAR.from(), Demo.OPEN_MONTH.period().to()).days()) {
                long unloaded = stock < 3 * user.dailySendOut() ? user.cargo() + noise.nextInt(10_000) * 1000L : 0;
                long sendOut = user.dailySendOut() * (8_500 + noise.nextInt(3_000)) / 10_000;
                boolean trucks = !FIRST_YEAR.contains(day) && day.date().getDayOfWeek() == DayOfWeek.MONDAY;
                long loaded = trucks ? 7 * user.dailyTrucks() : 0;
                stock += unloaded - unloaded * WZL / 10_000 - sendOut - loaded;
                days.add(new Day(user, day, sendOut, unloaded, loaded, stock));
            }
        }
    }

    /** All that the first year's fuel-gas settlement rests on. */
    List<InputFile> firstYear() {
        List<Day> year = during(FIRST_YEAR);
        long unloaded = year.stream().mapToLong(Day::unloaded).sum();
        long closing = unloaded
                - unloaded * REAL_USE / 10_000
                - year.stream().mapToLong(Day::sendOut).sum();
        Stream<String> index = FIRST_YEAR.days().stream()
                .map(day -> "TGEgasID,%s,%s,%s"
                        .formatted(
                                day, day, BigDecimal.valueOf(14_000 + day.date().getDayOfYear() * 731L % 7_000, 2)));
        Stream<String> wzl = Stream.of("WZL,2025-01-01,2026-12-31," + BigDecimal.valueOf(WZL, 2));
        return List.of(
                daysFile(FIRST_YEAR),
                file("lng-tanks.csv", "year,opening_kwh,closing_kwh", Stream.of("2025,0," + closing)),
                file("prices.csv", "index,from,to,value", Stream.concat(wzl, index)));
    }

    List<InputFile> filesOf(GasMonth month) {
        Stream<String> loadings = during(month.period()).stream()
                .filter(day -> day.loaded() > 0)
                .map(day -> "AC-%s,%s,%s,truck-loading,%s"
                        .formatted(day.day(), day.user().contract(), day.day(), day.loaded()));
        return List.of(
                daysFile(month.period()), file("lng-loadings.csv", "reference,contract,gas_day,service,kwh", loadings));
    }

    /** The stock is stated at each month's end, and follows from the ledger in between. */
    private InputFile daysFile(GasPeriod period) {
        Stream<String> rows = during(period).stream()
                .map(day -> "%s,%s,%s,%s,%s,%s,%s"
                        .formatted(
                                day.user().contract(),
                                day.day(),
                                day.sendOut(),
                                day.unloaded() == 0 ? "" : day.unloaded(),
                                day.day().date().equals(day.day().month().lastDate()) ? day.stock() : "",
                                day.user().least(),
                                day.user().most()));
        return file(
                "lng-days.csv",
                "contract,gas_day,sendout_kwh,unloaded_kwh,stock_kwh,programme_min_kwh,programme_max_kwh",
                rows);
    }

    private List<Day> during(GasPeriod period) {
        return days.stream().filter(day -> period.contains(day.day())).toList();
    }

    private static InputFile file(String name, String header, Stream<String> rows) {
        return InputFile.of(
                name, rows.collect(joining("\n", header + "\n", "\n")).getBytes(UTF_8));
    }
}
