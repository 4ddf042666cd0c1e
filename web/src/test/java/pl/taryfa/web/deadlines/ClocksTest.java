package pl.taryfa.web.deadlines;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.cases.CaseworkTest;
import pl.taryfa.web.testing.ShippedTariff;

/** Every clock of the three tariffs, from the rows that start it to the deadline that both sides see. */
class ClocksTest extends CaseworkTest {
    /** The day on which a clock's days run out, and the last day that this gives (Civil Code art. 115). */
    private static final List<Ending> ENDINGS = List.of(
            new Ending("a Tuesday", "2026-03-17", "2026-03-17"),
            new Ending("a Saturday", "2026-03-14", "2026-03-16"),
            new Ending("a Sunday", "2026-03-22", "2026-03-23"),
            new Ending("Good Friday", "2026-04-03", "2026-04-03"),
            new Ending("Easter Sunday", "2026-04-05", "2026-04-07"),
            new Ending("Easter Monday", "2026-04-06", "2026-04-07"),
            new Ending("24 December, a Thursday", "2026-12-24", "2026-12-28"));

    private static final String CASES =
            "complaint,contract,received,kind,inspection_ended,answered,outcome,ground,event";
    private static final String LAPSES = "reference,contract,kind,date";
    private static final String RECEIVED = "credit,facility,from,to,injection_pln,received,notified";

    record Ending(String name, String plain, String due) {}

    /** In its rows, # is the number of the ending and @ the day from which it runs. */
    record Timed(String step, String clause, int days, boolean lapses, List<List<String>> files) {
        @Override
        public String toString() {
            return clause + " " + step;
        }
    }

    @Autowired
    DeadlineBook deadlines;

    static Stream<Timed> clocks() {
        List<String> passedOn =
                List.of("storage-transmission-credits.csv", RECEIVED, "K#,sanok,2026-01-1#,2026-01-1#,100,@,@");
        return Stream.of(
                ofCase("duty.answer", "5.1.1 h", 14, "UP-1,@,request,,,,,"),
                ofCase("duty.answer", "5.1.1 h", 14, "UP-1,2026-01-05,complaint,@,,,,"),
                ofCase("duty.answer", "8.1.1 f", 14, "UR-1,@,complaint,,,,,"),
                ofCase("duty.answer", "7.2.1 f", 14, "UM-1,@,complaint,,,,,"),
                ofCase("duty.meter-check", "5.1.1 i", 14, "UP-1,@,meter-check,,,,,"),
                ofCase("duty.laboratory", "5.1.1 j", 7, "UP-1,@,laboratory,,,,,"),
                ofCase("duty.claim-decision", "7.1.4", 30, "UM-1,@,credit-claim,,,,sanok,2026-01-05"),
                new Timed(
                        "duty.second-opinion",
                        "5.1.1 k",
                        30,
                        true,
                        List.of(List.of("complaints.csv", CASES, "R#,UP-1,@,laboratory,,@,refused,,"))),
                ofGrant("5.1.2", "service-credits.csv", LAPSES, "B#,UP-1,a,@"),
                ofGrant("8.1.2", "lng-service-credits.csv", LAPSES, "B#,UR-1,a,@"),
                ofGrant("7.2.2", "storage-service-credits.csv", LAPSES, "B#,UM-1,a,@"),
                ofGrant(
                        "5.2.6",
                        "restrictions.csv",
                        "contract,point,from,to,allowed_kwh_h,cause,notified",
                        "UP-1,300001,@ 08:00,@ 12:00,0,works,yes"),
                ofGrant(
                        "8.2.4",
                        "lng-restrictions.csv",
                        "contract,from,to,allowed_mwh_h,cause",
                        "UR-1,@ 08:00,@ 12:00,0,works"),
                new Timed(
                        "duty.passed-on-notice",
                        "7.3.2",
                        14,
                        false,
                        List.of(List.of(passedOn.get(0), RECEIVED, "K#,sanok,2026-01-1#,2026-01-1#,100,@,"))),
                new Timed("duty.passed-on-claim", "7.3.3", 30, true, List.of(passedOn)),
                new Timed(
                        "duty.passed-on-decision",
                        "7.3.3",
                        30,
                        false,
                        List.of(passedOn, List.of("storage-claims.csv", "credit,contract,claimed", "K#,UM-1,@"))),
                new Timed(
                        "duty.fuel-gas-choice",
                        "4.3.4",
                        14,
                        false,
                        List.of(
                                List.of(
                                        "contracts.csv",
                                        "contract,customer,activity,signed",
                                        "UG-#,K1,regasification,2024-01-01"),
                                List.of(
                                        "lng-fuel-settlements.csv",
                                        "contract,year,notified,transmission_contract",
                                        "UG-#,2025,@,yes"))));
    }

    @ParameterizedTest
    @MethodSource("clocks")
    void aClockRunsToItsLastWorkingDayWhateverTariffComesLater(Timed clock) {
        holdCapacityUnderOneTariff();
        save(clock.files().stream()
                .map(rows -> startingEachEnding(rows, clock.days()))
                .toList());

        List<Deadline> found = deadlinesOf(clock.step(), clock.clause());

        assertThat(found.stream().map(deadline -> deadline.due().toString()))
                .containsExactlyInAnyOrderElementsOf(
                        ENDINGS.stream().map(Ending::due).toList());
        assertThat(found).allSatisfy(deadline -> {
            LocalDate dayAfter = deadline.due().plusDays(1);
            assertThat(standing(deadline, deadline.due())).isEqualTo("Last day today");
            assertThat(standing(deadline, dayAfter)).isEqualTo(clock.lapses() ? "Lapsed" : "Days overdue: 1");
            assertThat(deadline.isOpenOn(dayAfter)).isEqualTo(!clock.lapses());
        });

        for (ActivityKind activity : ActivityKind.all()) {
            addTariff(ShippedTariff.renamed(activity, "shorter", "2026-12-30", "2027-12-31")
                    .replaceAll(",(7|14|30),d,", ",5,d,"));
        }
        assertThat(deadlinesOf(clock.step(), clock.clause())).isEqualTo(found);
    }

    /** It runs from the end of a month, so 24 December is never its last day. Easter 2024 was on 31 March. */
    @ParameterizedTest
    @CsvSource({"2024-01-20, 2024-03-01", "2024-02-10, 2024-04-02", "2026-03-31, 2026-04-30", "2026-04-01, 2026-06-01"})
    void aGreenRebateIsDueThirtyDaysAfterTheMonthOfItsPapers(String submitted, LocalDate due) {
        on("2026-07-01");
        addTariff(ShippedTariff.renamed(ActivityKind.TRANSMISSION, "old", "2023-10-01", "2024-12-31"));
        save(
                file("contracts.csv", "contract,customer,activity,signed", "UP-9,K1,transmission,2023-01-01"),
                file("points.csv", "point,name,group,kind", "B,Biometanownia,Ewe,production"),
                file("bookings.csv", BOOKINGS, "Z,UP-9,B,yearly,firm,2023-10-01,2024-09-30,1000"),
                file("metering.csv", "point,contract,gas_day,hour,kwh", "B,UP-9,2024-01-05,1,900"),
                file(
                        "green-certificates.csv",
                        "certificate,contract,point,month,gas,kwh,submitted",
                        "P,UP-9,B,2024-01,renewable,900," + submitted));

        assertThat(deadlinesOf("credits.grant-step", "4.1.29.6"))
                .singleElement()
                .satisfies(deadline -> {
                    assertThat(standing(deadline, due)).isEqualTo("Last day today");
                    assertThat(standing(deadline, due.plusDays(1))).isEqualTo("Days overdue: 1");
                });
    }

    private void holdCapacityUnderOneTariff() {
        on("2027-01-15");
        ActivityKind.all()
                .forEach(activity -> addTariff(ShippedTariff.renamed(activity, "long", "2025-04-01", "2027-12-31")));
        save(
                file("bookings.csv", BOOKINGS, "N,UP-1,300001,yearly,firm,2026-10-01,2027-09-30,1000"),
                file(
                        "lng-orders.csv",
                        "order,contract,service,from,to,quantity",
                        "R,UR-1,regasification,2026-01-01,2026-12-31,100"),
                file("storage-orders.csv", STORAGE_ORDERS, "P,UM-1,sanok,long,firm,bundle,2025-04-15,2026-04-14,100"));
    }

    private List<Deadline> deadlinesOf(String step, String clause) {
        List<Deadline> ofCustomer = deadlines.of(K1).stream().map(Due::deadline).toList();
        assertThat(deadlines.of(A_CLERK).stream().map(Due::deadline)).containsExactlyInAnyOrderElementsOf(ofCustomer);
        return ofCustomer.stream()
                .filter(deadline -> deadline.step().key().equals(step)
                        && deadline.citation().clause().startsWith(clause))
                .toList();
    }

    private static InputFile startingEachEnding(List<String> rows, int days) {
        Stream<String> filled = IntStream.range(0, ENDINGS.size())
                .mapToObj(number -> rows.get(2)
                        .replace("#", Integer.toString(number))
                        .replace(
                                "@",
                                LocalDate.parse(ENDINGS.get(number).plain())
                                        .minusDays(days)
                                        .toString()));
        return file(rows.get(0), Stream.concat(Stream.of(rows.get(1)), filled).toArray(String[]::new));
    }

    private static String standing(Deadline deadline, LocalDate day) {
        return ((Value.State) deadline.standingOn(day)).text().in(Language.ENGLISH);
    }

    private static Timed ofCase(String step, String clause, int days, String row) {
        return new Timed(step, clause, days, false, List.of(List.of("complaints.csv", CASES, "R#," + row)));
    }

    private static Timed ofGrant(String clause, String... file) {
        return new Timed("credits.grant-step", clause, 30, false, List.of(List.of(file)));
    }
}
