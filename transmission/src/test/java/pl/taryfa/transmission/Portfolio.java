package pl.taryfa.transmission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.common.testing.Schedules;
import pl.taryfa.common.usage.Usage;

/** Facts for a test, written as file rows and read by the real layouts. The contracts are A and B. */
public final class Portfolio {

    private static final Transmission TRANSMISSION = new Transmission();
    private static final List<String> OPTIONS =
            List.of("first_hour", "min_kwh_h", "premium_gr", "pressure_reduction", "over_nomination", "cancelled");

    private final StringBuilder points =
            new StringBuilder("point,name,group,kind,station_limit_kwh_h,point_group,storage_group\n");
    private final StringBuilder bookings = new StringBuilder(
            "booking,contract,point,product,basis,from,to,capacity_kwh_h," + String.join(",", OPTIONS) + "\n");
    private final StringBuilder metering = new StringBuilder("contract,point,gas_day,hour,kwh\n");
    private final List<InputFile> tariffs = new ArrayList<>(TRANSMISSION.shippedTariffs());
    private final Map<String, StringBuilder> otherFiles = new HashMap<>();
    private int bookingCount;
    private TransmissionFacts stored = TRANSMISSION.noFacts();

    /** After the code: {@code group,kind[,station limit[,point group[,storage group]]]}. */
    public Portfolio point(String code, String rest) {
        points.append(code).append(",Station,").append(rest).append('\n');
        return this;
    }

    /** {@code contract,point,product,basis,from,to,capacity}, then optional columns as {@code name=value}. */
    public Portfolio booking(String row, String... options) {
        bookings.append("PP-").append(++bookingCount).append(',').append(row);
        for (String column : OPTIONS) {
            bookings.append(',');
            Stream.of(options)
                    .filter(option -> option.startsWith(column + "="))
                    .forEach(option -> bookings.append(option.substring(column.length() + 1)));
        }
        bookings.append('\n');
        return this;
    }

    /** {@code contract,point,gas day,hour,kWh}. */
    public Portfolio flow(String row) {
        metering.append(row).append('\n');
        return this;
    }

    /** The same kWh in every hour of some gas days, for {@code contract,point}. */
    public Portfolio flow(String meter, String from, String to, long kwh) {
        for (GasDay day : new GasPeriod(GasDay.parse(from), GasDay.parse(to)).days()) {
            IntStream.rangeClosed(1, day.hours()).forEach(hour -> flow("%s,%s,%d,%d".formatted(meter, day, hour, kwh)));
        }
        return this;
    }

    /** Rows of any other file, with the header that its first rows were given. */
    public Portfolio rows(String fileName, String header, String... rows) {
        otherFiles
                .computeIfAbsent(fileName, name -> new StringBuilder(header))
                .append('\n')
                .append(String.join("\n", rows));
        return this;
    }

    /** {@code index,area,from,to,value}. */
    public Portfolio prices(String... rows) {
        return rows("prices.csv", "index,area,from,to,value", rows);
    }

    /** Adds tariff 1/2027 again under another name, from a day on, with another Ewy rate. */
    public Portfolio tariffChange(String name, String from, String exitRate) {
        return tariffChange(name, from, "Ewy,0.3275", "Ewy," + exitRate);
    }

    /** The same, with any one text of its file replaced. */
    public Portfolio tariffChange(String name, String from, String old, String replacement) {
        try (InputStream shipped = tariffs.get(1).source().open()) {
            String changed = new String(shipped.readAllBytes(), UTF_8)
                    .replace("name,1/2027", "name," + name)
                    .replace("from,2027-01-01", "from," + from)
                    .replace(old, replacement);
            tariffs.add(InputFile.of(name, changed.getBytes(UTF_8)));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds tariff 1/2027 again, with the second answer to some of its questions. */
    public Portfolio choosing(TariffChoice... choices) {
        String rows = Stream.of(choices)
                .map(choice -> choice.name() + ",,yes,,1.1,\n")
                .collect(joining());
        return tariffChange("chosen", "2027-01-01", "reverse-factor,", rows + "reverse-factor,");
    }

    /** Adds the last tariff again from a day on, with its answers, and with other rates for Ewe and Ewy. */
    public Portfolio newRatesFrom(String day) {
        String changed = new String(tariffs.get(tariffs.size() - 1).bytes(), UTF_8)
                .replaceFirst("name,[^,]*", "name,next")
                .replaceFirst("from,[^,]*", "from," + day)
                .replace("Ewy,0.3275", "Ewy,0.2000")
                .replace("Ewe,0.6263", "Ewe,0.9000");
        tariffs.add(InputFile.of("next", changed.getBytes(UTF_8)));
        return this;
    }

    /** A later upload, which is checked against these facts. Its bookings are numbered from the first again. */
    public Portfolio later() {
        var later = new Portfolio();
        later.stored = facts();
        return later;
    }

    public Findings findings() {
        InputSet input = input();
        read(input);
        PricesFile.read(input, FactRows.NONE);
        return input.findings();
    }

    /** Each as {@code file row column cause}. */
    public List<String> faults() {
        return findings().faults().stream()
                .map(fault -> "%s %d %s %s"
                        .formatted(
                                fault.file(),
                                fault.row(),
                                fault.column(),
                                fault.cause().key()))
                .toList();
    }

    public TariffSchedule tariffs() {
        return Schedules.read(TRANSMISSION, tariffs);
    }

    public TransmissionFacts facts() {
        assertThat(faults()).isEmpty();
        return read(input());
    }

    public Usage usage(String month) {
        return TRANSMISSION.usage(read(input()), GasMonth.parse(month));
    }

    public ContractCharges price(String contract, String month) {
        InputSet input = input();
        TransmissionFacts facts = read(input);
        var prices = new Prices(
                PricesFile.read(input, FactRows.NONE), GasMonth.parse(month).period());
        assertThat(input.findings().faults()).isEmpty();
        ContractCharges priced = TRANSMISSION
                .pricing(facts, GasMonth.parse(month), tariffs(), prices)
                .price(contract);
        Explained.require(priced);
        return priced;
    }

    /** Contract A's lines of one type. */
    public List<Charge> lines(ChargeType type, String month) {
        return price("A", month).charges().stream()
                .filter(line -> line.subject().type().equals(type))
                .toList();
    }

    /** Contract A's lines of one type, as {@code amount [clause]}. */
    public List<String> amounts(ChargeType type, String month) {
        return lines(type, month).stream().map(Explained::amountAndClause).toList();
    }

    /** A contract's lines with one code, in the same form. */
    public List<String> amounts(String contract, String code, String month) {
        return price(contract, month).charges().stream()
                .filter(line -> line.subject().type().code().equals(code))
                .map(Explained::amountAndClause)
                .toList();
    }

    private InputSet input() {
        List<InputFile> files = new ArrayList<>(
                List.of(file("points.csv", points), file("bookings.csv", bookings), file("metering.csv", metering)));
        otherFiles.forEach((name, content) -> files.add(file(name, content)));
        List<Layout> layouts = new ArrayList<>(TRANSMISSION.layouts());
        layouts.add(PricesFile.FILE.layout());
        return new InputSet(files, layouts);
    }

    private TransmissionFacts read(InputSet input) {
        return TRANSMISSION.read(input, new Register(Set.of("A", "B"), "unknown-contract", code -> false), stored);
    }

    private static InputFile file(String name, StringBuilder content) {
        return InputFile.of(name, content.toString().getBytes(UTF_8));
    }
}
