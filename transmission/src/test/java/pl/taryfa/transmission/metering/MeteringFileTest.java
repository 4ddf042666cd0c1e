package pl.taryfa.transmission.metering;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Register;
import pl.taryfa.transmission.Transmission;

class MeteringFileTest {

    private static final String BY_TIME = "point,contract,time,kwh/";
    private static final String BY_DAY = IntStream.rangeClosed(1, 25)
            .mapToObj(hour -> ",h" + hour)
            .collect(joining("", "point,contract,gas_day", "/"));

    /** A day whose first hour has 100, up to its cells for the unit and the calorific value. */
    private static final String DAY_IN_M3 =
            BY_DAY.replace("/", ",unit,calorific_kwh_m3/") + "P,A,2026-03-19,100" + ",".repeat(25);

    private final Transmission transmission = new Transmission();
    private Findings findings;

    /** The gas day of 24 October 2026 has 02:00 as its hours 21 and 22. */
    static Stream<String> theOctoberNight() {
        return Stream.of(
                BY_TIME
                        + "P,A,2026-10-25T01:00+02:00,10/P,A,2026-10-25T02:00+01:00,30/P,A,2026-10-25T02:00+02:00,20/P,A,2026-10-25T04:00:00Z,40",
                BY_TIME
                        + "P,A,25.10.2026 01:00,10/P,A,25.10.2026 02:00,20/P,A,25.10.2026 02:00,30/P,A,25.10.2026 05:00,40",
                BY_DAY + "P,A,2026-10-24" + ",".repeat(20) + "10,20,30,,,40",
                "Punkt;Umowa;Doba gazowa;Godzina;m3;calorific_kwh_m3/P;A;24.10.2026;20;1;10,499/P;A;24.10.2026;21;2;9,750/P;A;24.10.2026;22;3;10/P;A;24.10.2026;25;4;10,1");
    }

    @ParameterizedTest
    @MethodSource("theOctoberNight")
    void everyFormGivesTheSameReadings(String content) {
        assertThat(read(content))
                .containsExactly("2026-10-24 20: 10", "2026-10-24 21: 20", "2026-10-24 22: 30", "2026-10-24 25: 40");
        assertThat(findings.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"m3, 5, 500", "m3, 15, 1500", "kwh, 11, 100"})
    void aDaysRowIsInCubicMetresOnlyIfItSaysSo(String unit, String calorific, long kwh) {
        assertThat(read(DAY_IN_M3 + unit + "," + calorific)).containsExactly("2026-03-19 1: " + kwh);
    }

    @Test
    void aCancelledRowGivesNoReading() {
        assertThat(read("point,contract,gas_day,hour,kwh,cancelled/P,A,2026-03-19,1,5,yes/P,A,2026-03-19,2,6,"))
                .containsExactly("2026-03-19 2: 6");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(BY_DAY + "P,A,2026-03-28" + ",1".repeat(24), "2 24 metering.no-such-hour"),
                Arguments.of(BY_DAY + "P,A,2026-03-28,1,-1", "2 2 cell.negative"),
                Arguments.of(BY_DAY + "P,A,2026-03-27" + ",1".repeat(25), "2 25 metering.no-such-hour"),
                Arguments.of(DAY_IN_M3 + ",11", "2 unit cell.needed-with"),
                Arguments.of(DAY_IN_M3 + "m3,", "2 calorific_kwh_m3 cell.needed-for"),
                Arguments.of(DAY_IN_M3 + "m3,4.99", "2 calorific_kwh_m3 metering.calorific-range"),
                Arguments.of(BY_DAY + "P,A,2026-03-28,1/P,A,2026-03-28,2", "3 1 metering.hour-twice"),
                Arguments.of(
                        BY_DAY.replace("h25", "h0") + "P,A,2026-03-27" + ",1".repeat(23) + ",,1",
                        "2 0 metering.hour-zero"),
                Arguments.of(
                        BY_DAY.replace(",h1,h2,", ",h2,h1,") + "P,A,2026-03-19,1", "2 1 metering.hours-out-of-order"),
                Arguments.of("Przepływ w m³/" + BY_DAY + "P,A,2026-03-19,1", "3 unit metering.unit-in-title"),
                Arguments.of(BY_TIME + "P,A,2026-03-29 02:00,1", "2 time cell.skipped-time"),
                Arguments.of(BY_TIME + "P,A,2026-03-19 06:15,1", "2 time metering.not-on-the-hour"),
                Arguments.of(BY_TIME + "P,A,2026-03-19 06:00,1/P,A,2026-03-19T05:00Z,1", "3 time metering.hour-twice"),
                Arguments.of(
                        BY_TIME + "P,A,2026-10-25 03:00,1/P,A,2026-10-25 02:00,1",
                        "3 time metering.repeated-hour-unordered"),
                Arguments.of(
                        BY_TIME + "P,A,2026-10-25 02:00,1/P,A,2026-10-25 02:00,1/P,A,2026-10-25 02:00,1",
                        "4 time metering.hour-twice"),
                Arguments.of(
                        "point,contract,time,m3,calorific_kwh_m3/P,A,2026-03-19 06:00,1,39.5",
                        "2 calorific_kwh_m3 metering.calorific-range"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsRefusedByRowAndColumn(String content, String expected) {
        read(content);

        assertThat(findings.faults())
                .map(fault -> "%d %s %s"
                        .formatted(fault.row(), fault.column(), fault.cause().key()))
                .containsExactly(expected);
    }

    private List<String> read(String content) {
        var input = new InputSet(
                List.of(
                        file("points.csv", "point,name,group,kind/P,Station,Ewy,end-user"),
                        file("metering.csv", content)),
                transmission.layouts());
        findings = input.findings();
        List<String> read = new ArrayList<>();
        transmission
                .read(input, new Register(Set.of("A"), "unknown-contract", code -> false), transmission.noFacts())
                .metering()
                .forEach((day, readings) -> IntStream.range(0, readings.hours())
                        .filter(readings::has)
                        .forEach(hour -> read.add("%s %d: %d".formatted(day.day(), hour + 1, readings.known(hour)))));
        return read;
    }

    private static InputFile file(String name, String rows) {
        return InputFile.of(name, rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    }
}
