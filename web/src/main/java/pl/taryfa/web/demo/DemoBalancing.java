package pl.taryfa.web.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.table.InputFile;

/** Made-up prices, and the allocations of a heating plant that buys its gas at the virtual point and is sometimes off. */
final class DemoBalancing {

    private static final String SHIPPER = "UP/2024/01";
    private static final String VIRTUAL_ENTRY = "900901";

    /** What it bought beyond its needs, in kWh, by the day of the month. */
    private static final Map<Integer, Long> SURPLUS = Map.of(4, -38_000L, 12, 52_500L, 21, -17_250L, 26, 9_800L);

    private static final int DAY_OF_BAD_NOMINATION = 16;
    private static final Map<String, String> BASE_PRICES =
            new TreeMap<>(Map.of("CRG", "0.182", "CSRB", "0.179", "KCK", "0.197", "KCS", "0.161"));

    private DemoBalancing() {}

    static InputFile allocations(GasMonth month, DemoMetering metering) {
        var csv = new StringBuilder("contract,point,gas_day,final_kwh,nominated_kwh\n");
        for (GasDay day : month.period().days()) {
            int number = day.date().getDayOfMonth();
            long bought = SURPLUS.getOrDefault(number, 0L);
            for (Map.Entry<String, Long> exit : metering.totals(SHIPPER, day).entrySet()) {
                long kwh = exit.getValue();
                long nominated = (number == DAY_OF_BAD_NOMINATION ? kwh * 3 / 4 : kwh) / 1000 * 1000;
                csv.append("%s,%s,%s,%s,%s\n".formatted(SHIPPER, exit.getKey(), day, kwh, nominated));
                bought += kwh;
            }
            csv.append("%s,%s,%s,%s,\n".formatted(SHIPPER, VIRTUAL_ENTRY, day, bought));
        }
        return InputFile.of("allocations.csv", csv.toString().getBytes(UTF_8));
    }

    static InputFile prices(GasMonth month) {
        var csv = new StringBuilder("index,area,from,to,value\n");
        for (Area area : Area.values()) {
            csv.append("SNF,%s,%s,%s,0.21\n".formatted(area.code(), month.firstDate(), month.lastDate()));
            for (GasDay day : month.period().days()) {
                BigDecimal drift = BigDecimal.valueOf(day.date().getDayOfYear() * 37L % 900, 5);
                BASE_PRICES.forEach((index, base) -> csv.append(
                        "%s,%s,%s,%s,%s\n".formatted(index, area.code(), day, day, new BigDecimal(base).add(drift))));
            }
        }
        return InputFile.of("prices.csv", csv.toString().getBytes(UTF_8));
    }
}
