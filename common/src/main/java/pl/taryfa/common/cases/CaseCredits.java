package pl.taryfa.common.cases;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toCollection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.lapses.LapseCredit;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/**
 * Adds to a contract's month the credits that its cases and announcements earn.
 *
 * @param rows those of both files that bear on the month
 * @param days the month's, or as many of them as have come
 */
public record CaseCredits(Timetable timetable, FactRows rows, GasPeriod days) {

    public ContractCharges addedTo(ContractCharges priced, String contract) {
        List<Complaint> cases = rows.of(contract, ComplaintsFile.FILE, days);
        Stream<Timetable.Lapse> lapses = Stream.concat(
                lateNotices(contract), cases.stream().flatMap(complaint -> timetable.lapsesOf(complaint).stream()));

        ContractCharges all =
                new Claims(cases).decide(priced, days).and(ContractCharges.warnings(doubtfulInspections(cases)));
        for (Timetable.Lapse lapse :
                lapses.filter(one -> one.days().overlaps(days)).toList()) {
            all = all.and(creditFor(lapse, all.charges()));
        }
        return all;
    }

    /** A break that a contract is told of again, for further places, is still one break. */
    private Stream<Timetable.Lapse> lateNotices(String contract) {
        Map<List<Object>, Timetable.Lapse> first = new LinkedHashMap<>();
        rows.of(contract, Announcement.FILE, days).stream()
                .sorted(comparing(Announcement::announced).thenComparing(Announcement::number))
                .forEach(told -> timetable
                        .lapsesOf(told)
                        .forEach(lapse -> first.putIfAbsent(List.of(told.kind(), told.time()), lapse)));
        return first.values().stream();
    }

    /** Such dates leave no delay, whenever the answer came. */
    private static List<Text> doubtfulInspections(List<Complaint> cases) {
        return cases.stream()
                .filter(one -> one.answered()
                        .filter(day -> one.isUnderInspection()
                                || one.inspectionEnded().filter(day::isBefore).isPresent())
                        .isPresent())
                .map(one -> Text.of("case-credit.inspection-outlasts", one.number()))
                .toList();
    }

    /**
     * Days that a clerk has entered under the same reference are not credited again. Under another, they may be a lapse of
     * their own, and so are only pointed out.
     */
    private ContractCharges creditFor(Timetable.Lapse lapse, List<Charge> credited) {
        GasPeriod due = lapse.days().overlap(days).orElseThrow();
        timetable.tariffs().requireCovering(days.from().month().period());
        Map<Boolean, List<Subject>> alike = credited.stream()
                .filter(line -> line.subject().type().equals(LapseCredit.TYPE)
                        && line.subject().period().overlaps(due)
                        && line.explanation().notes().contains(lapse.kind().label()))
                .map(Charge::subject)
                .collect(partitioningBy(subject -> subject.reference().equals(lapse.reference())));
        List<Subject> entered = requireNonNull(alike.get(true));

        SortedSet<GasDay> left = due.days().stream()
                .filter(day ->
                        entered.stream().noneMatch(subject -> subject.period().contains(day)))
                .collect(toCollection(TreeSet::new));
        List<Charge> lines = GasPeriod.runs(left).stream()
                .flatMap(run -> timetable.tariffs().split(run).stream())
                .map(part -> timetable
                        .standards()
                        .credit(lapse.reference(), lapse.kind(), part)
                        .noting(lapse.why()))
                .toList();
        lines.forEach(line -> requireDistinct(line, credited));
        return ContractCharges.of(lines)
                .and(ContractCharges.warnings(requireNonNull(alike.get(false)).stream()
                        .filter(other -> !isDelayOfCase(other, lapse))
                        .map(other -> Text.of(
                                "case-credit.perhaps-twice", lapse.reference(), other.reference(), other.period()))
                        .toList()));
    }

    /** Two cases can well be late at once. */
    private boolean isDelayOfCase(Subject other, Timetable.Lapse lapse) {
        return lapse.kind().isPaidByTheDay() && rows.rows(ComplaintsFile.FILE).containsKey(other.reference());
    }

    /** A correction could not tell two such lines apart. */
    private static void requireDistinct(Charge line, List<Charge> others) {
        if (others.stream()
                .anyMatch(other -> other.subject().key().equals(line.subject().key()))) {
            throw new Refusal(
                    "case-credit.same-reference",
                    line.subject().reference(),
                    line.subject().period().from());
        }
    }
}
