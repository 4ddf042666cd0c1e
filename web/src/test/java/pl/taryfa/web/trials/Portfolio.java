package pl.taryfa.web.trials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.table.InputFile;

/**
 * Made-up files for any number of exit points, seven to a contract. Each has a yearly booking and a reading for every hour,
 * and one in twenty overruns. The same arguments give the same files.
 */
record Portfolio(int points) {
    static final Portfolio NATIONAL = new Portfolio(1_050);
    static final String NIP = "9990001002";

    private static final int POINTS_TO_A_CONTRACT = 7;

    int contracts() {
        return points / POINTS_TO_A_CONTRACT;
    }

    /** All but the metering, with the bookings of a month's gas year. */
    List<InputFile> standingData(GasMonth month) {
        int year = month.firstDate().minusMonths(9).getYear();
        return List.of(
                table(
                        "operators.csv",
                        "activity,name,nip,address,iban",
                        1,
                        row -> "transmission,Fikcyjny Operator," + NIP + ",Warszawa,PL74999000090000000000000001"),
                table(
                        "customers.csv",
                        "customer,name,tax_id,country,address",
                        contracts(),
                        row -> "K%1$d,Fikcyjny Klient %1$d,9997926996,PL,Łódź".formatted(row)),
                table(
                        "contracts.csv",
                        "contract,customer,activity,signed",
                        contracts(),
                        row -> "U%1$d,K%1$d,transmission,2024-01-01".formatted(row)),
                table(
                        "points.csv",
                        "point,name,group,kind",
                        points,
                        row -> "%1$s,Stacja %1$s,Ewy,end-user".formatted(point(row))),
                table(
                        "bookings.csv",
                        "booking,contract,point,product,basis,from,to,capacity_kwh_h",
                        points,
                        row -> "B%d-%d,%s,%s,yearly,firm,%d-10-01,%d-09-30,%d"
                                .formatted(year, row, contractOf(row), point(row), year, year + 1, capacity(row))));
    }

    /** Writes the standing data and a month's metering, and gives the files. */
    List<InputFile> write(GasMonth month, Path folder) throws IOException {
        Files.createDirectories(folder);
        List<InputFile> files = new ArrayList<>();
        for (InputFile file : standingData(month)) {
            files.add(InputFile.of(Files.write(folder.resolve(file.name()), file.bytes())));
        }
        try (Writer metering = Files.newBufferedWriter(folder.resolve("metering.csv"))) {
            writeMetering(month, metering);
        }
        files.add(InputFile.of(folder.resolve("metering.csv")));
        return files;
    }

    static String point(int number) {
        return Integer.toString(300_000 + number);
    }

    private void writeMetering(GasMonth month, Writer file) throws IOException {
        var random = new Random(month.firstDate().toEpochDay());
        file.write("point,contract,gas_day,hour,kwh\n");
        for (int number = 0; number < points; number++) {
            int highest = capacity(number) * (number % 20 == 0 ? 11 : 10) / 10;
            for (GasDay day : month.period().days()) {
                String start = String.join(",", point(number), contractOf(number), day.toString(), "");
                for (int hour = 1, hours = day.hours(); hour <= hours; hour++) {
                    file.write(start + hour + "," + random.nextInt(highest / 2, highest) + "\n");
                }
            }
        }
    }

    private static String contractOf(int point) {
        return "U" + point / POINTS_TO_A_CONTRACT;
    }

    private static int capacity(int point) {
        return 1_000 + point * 7_919 % 90_000;
    }

    private static InputFile table(String name, String header, int rows, IntFunction<String> row) {
        return InputFile.of(
                name,
                IntStream.range(0, rows)
                        .mapToObj(row)
                        .collect(joining("\n", header + "\n", "\n"))
                        .getBytes(UTF_8));
    }
}
