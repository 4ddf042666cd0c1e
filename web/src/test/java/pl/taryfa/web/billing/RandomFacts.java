package pl.taryfa.web.billing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Random changes to the facts of UP-1 to UP-3 in February and March 2026, and the files that all of them come to. Keys
 * are drawn from small sets, so that many a change replaces or cancels an earlier one.
 */
final class RandomFacts {
    /** A row, whose first cells are its key. */
    record Row(String file, String header, String key, String rest) {
        List<String> lines() {
            return List.of(header, key + "," + rest);
        }
    }

    private static final List<String> DAYS = List.of("2026-02-10", "2026-02-28", "2026-03-14", "2026-03-28");

    private final Random random;
    private final Map<String, Map<String, Row>> files = new TreeMap<>();
    private final List<Supplier<Row>> changes = List.of(
            this::booking,
            this::booking,
            this::reading,
            this::reading,
            this::restriction,
            this::waiver,
            this::quality,
            this::allocation,
            this::allocation,
            this::price,
            this::resale,
            this::certificate,
            this::serviceCredit,
            this::parties,
            () -> estimate(contract(), rarely()));

    RandomFacts(Random random) {
        this.random = random;
    }

    /** What is there before the first change. UP-3 has no standing capacity, so its months can fall to nothing. */
    List<Row> start() {
        List<Row> rows = new ArrayList<>();
        for (int contract = 1; contract <= 3; contract++) {
            rows.add(contract(contract, "K" + contract, ""));
            rows.add(point(contract));
        }
        rows.addAll(closeGaps());
        rows.add(booking("Y-1", "UP-1,P1,yearly,firm,2025-10-01,2026-09-30,5000,yes,no"));
        rows.add(booking("Y-2", "UP-2,P2,yearly,firm,2025-10-01,2026-09-30,3000,no,no"));
        Stream.of("CRG", "KCK", "KCS", "SNF").forEach(index -> rows.add(price(index, "0.2")));
        return rows;
    }

    Row change() {
        return pick(changes).get();
    }

    /** Estimates or waives every missing reading again, so that no second stage is left waiting. */
    List<Row> closeGaps() {
        return List.of(estimate(1, "no"), estimate(2, "no"), estimate(3, "no"), estimate(3, 1, "no"));
    }

    void keep(Row row) {
        files.computeIfAbsent(row.file(), name -> new TreeMap<>()).put(row.key(), row);
    }

    /** Writes the latest row under each key, as if there had never been another. */
    void writeTo(Path folder) throws IOException {
        for (Map.Entry<String, Map<String, Row>> file : files.entrySet()) {
            Files.write(
                    folder.resolve(file.getKey()),
                    file.getValue().values().stream()
                            .flatMap(row -> row.lines().stream())
                            .distinct()
                            .toList());
        }
    }

    /** The customer and the VAT column that a contract has by now. */
    List<String> partiesOf(String contract) {
        return List.of(files.get("contracts.csv").get(contract).rest().split(",", -1))
                .subList(0, 2);
    }

    private Row booking() {
        int contract = contract();
        String day = pick(DAYS);
        return booking(
                "D-" + random.nextInt(3),
                "UP-%d,P%d,daily,%s,%s,%s,%d,no,%s"
                        .formatted(
                                contract, contract, pick(List.of("firm", "interruptible")), day, day, kwh(), rarely()));
    }

    private static Row booking(String code, String rest) {
        return new Row(
                "bookings.csv",
                "booking,contract,point,product,basis,from,to,capacity_kwh_h,pressure_reduction,cancelled",
                code,
                rest);
    }

    private Row reading() {
        return new Row(
                "metering.csv",
                "contract,point,gas_day,hour,kwh",
                meter() + "," + pick(DAYS) + ",3",
                Integer.toString(kwh()));
    }

    private Row restriction() {
        String day = pick(DAYS);
        return new Row(
                "restrictions.csv",
                "contract,point,from,to,allowed_kwh_h,cause,notified,cancelled",
                "%s,%s 07:30".formatted(meter(), day),
                "%s 07:%02d,%d,%s,yes,%s"
                        .formatted(
                                LocalDate.parse(day).plusDays(1),
                                random.nextInt(60),
                                kwh() / 3,
                                pick(List.of("works", "other", "interruption")),
                                rarely()));
    }

    private Row waiver() {
        String day = pick(DAYS);
        return new Row(
                "overrun-waivers.csv",
                "contract,point,from,to,ground,evidence,cancelled",
                "%s,%s 06:00".formatted(meter(), day),
                "%s 20:00,%s,Report,%s".formatted(day, pick(List.of("force-majeure", "consent-for-works")), rarely()));
    }

    private Row quality() {
        return new Row(
                "quality.csv",
                "point,gas_day,h2s_mg_m3",
                "P" + contract() + "," + pick(DAYS),
                Integer.toString(random.nextInt(15)));
    }

    private Row allocation() {
        String point = pick(List.of("P1", "P2"));
        return new Row(
                "allocations.csv",
                "contract,point,gas_day,final_kwh,nominated_kwh,cancelled",
                "UP-%d,%s,%s".formatted(contract(), point, pick(DAYS)),
                "%d,%d,%s".formatted(kwh(), kwh(), rarely()));
    }

    private Row price() {
        return price(pick(List.of("CRG", "KCK", "KCS", "SNF")), "0." + (10_000 + random.nextInt(30_000)));
    }

    private static Row price(String index, String value) {
        return new Row("prices.csv", "index,area,from,to,value", index + ",E,2026-02-01", "2026-03-31," + value);
    }

    private Row resale() {
        return new Row(
                "resales.csv",
                "resale,booking,contract,from,to,capacity_kwh_h,cancelled",
                "R-1",
                "Y-1,UP-3,%s,2026-03-30,%d,%s".formatted(pick(DAYS), kwh() / 3, rarely()));
    }

    private Row certificate() {
        return new Row(
                "green-certificates.csv",
                "certificate,contract,point,month,gas,kwh,submitted,cancelled",
                "C-" + random.nextInt(2),
                "UP-2,P2,%s,renewable,%d,2026-04-01,%s".formatted(pick(DAYS).substring(0, 7), kwh() / 40, rarely()));
    }

    private Row serviceCredit() {
        return new Row(
                "service-credits.csv",
                "reference,contract,kind,date,cancelled",
                "B-1",
                "UP-%d,d,%s,%s".formatted(contract(), pick(DAYS), rarely()));
    }

    private Row parties() {
        return contract(contract(), "K" + contract(), pick(List.of("", "", "np I")));
    }

    private static Row contract(int number, String customer, String vat) {
        return new Row(
                "contracts.csv",
                "contract,customer,vat,activity,signed",
                "UP-" + number,
                "%s,%s,transmission,2024-11-29".formatted(customer, vat));
    }

    private static Row point(int number) {
        return new Row(
                "points.csv",
                "point,name,group,kind",
                "P" + number,
                number == 2 ? "Magazyn,Ewe PMG,storage" : "Stacja,Ewy,end-user");
    }

    private static Row estimate(int contract, String cancelled) {
        return estimate(contract, contract, cancelled);
    }

    private static Row estimate(int contract, int point, String cancelled) {
        return new Row(
                "estimates.csv",
                "contract,point,from,to,method,reason,cancelled",
                "UP-%d,P%d,2026-02-01 06:00".formatted(contract, point),
                "2026-04-01 06:00,%s,Meter broken,%s".formatted(point == 2 ? "capacity" : "waived", cancelled));
    }

    private String meter() {
        int contract = contract();
        return "UP-%d,P%d".formatted(contract, contract);
    }

    private int contract() {
        return 1 + random.nextInt(3);
    }

    /** Always above the 110 kWh/h below which undercharges are limited. */
    private int kwh() {
        return 500 + random.nextInt(9000);
    }

    private String rarely() {
        return random.nextInt(4) == 0 ? "yes" : "no";
    }

    private <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}
