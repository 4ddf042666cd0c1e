package pl.taryfa.web.cases;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Complaint;
import pl.taryfa.common.cases.ComplaintsFile;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.cases.Timetable;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.tariffs.TariffStore;

/** Finds cases. Whatever is looked up for a user is checked for ownership here. */
@Service
@Transactional(readOnly = true)
public class CaseBook {
    private static final String COVERS = """
            select number, customer, owner, channel, invoice_id, line,
                   exists (select from case_entry where number = case_file.number and kind in ('CORRECTED', 'NO_CORRECTION')) as corrected
            from case_file
            """;

    private final RowStore rows;
    private final PartyStore parties;
    private final TariffStore tariffs;
    private final JdbcClient jdbc;

    CaseBook(RowStore rows, PartyStore parties, TariffStore tariffs, JdbcClient jdbc) {
        this.rows = rows;
        this.parties = parties;
        this.tariffs = tariffs;
        this.jdbc = jdbc;
    }

    /** The latest first. */
    public List<CaseFile> all() {
        return filesOf(jdbc.sql(COVERS));
    }

    public List<CaseFile> of(SignedIn user) {
        return all().stream().filter(file -> file.isVisibleTo(user)).toList();
    }

    /** Throws {@link NotFound} unless the user may see it. */
    CaseFile open(String number, SignedIn user) {
        return filesOf(jdbc.sql(COVERS + " where number = ?").param(number.replace("\0", ""))).stream()
                .filter(file -> file.isVisibleTo(user))
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    /** Those about any document of a contract's month. */
    List<CaseFile> about(String contract, GasMonth month) {
        return filesOf(
                jdbc.sql(COVERS + " where invoice_id in (select id from invoice where contract = ? and month = ?)")
                        .params(contract, month.firstDate()));
    }

    /** The other claims to the same, open or upheld. */
    Stream<Complaint> repeatedBy(Complaint claim, SignedIn user) {
        return of(user).stream()
                .filter(other -> other.state() != CaseState.CANCELLED)
                .map(CaseFile::facts)
                .filter(claim::repeats);
    }

    public Timetable timetable(ActivityKind activity) {
        return Timetable.of(Activities.of(activity).standards(), tariffs.load().of(activity));
    }

    /** The customer's time to ask for a second opinion, once a laboratory's result has been given. */
    public Optional<Deadline> secondOpinionOn(CaseFile test, List<CaseFile> others) {
        if (!test.hasLaboratoryResult()) {
            return Optional.empty();
        }
        Complaint facts = test.facts();
        Optional<LocalDate> asked = others.stream()
                .filter(other -> other.state() != CaseState.CANCELLED)
                .map(CaseFile::facts)
                .filter(other -> other.kind() == CaseKind.SECOND_OPINION
                        && resultBehind(other, others).equals(facts.answered()))
                .filter(other -> other.contract().equals(facts.contract()))
                .map(Complaint::received)
                .min(Comparator.naturalOrder());
        return Optional.of(
                timetable(test.activity()).secondOpinion(facts, facts.answered().orElseThrow(), asked));
    }

    /** The day of the latest result that a request can be about, since a letter arrives later than it is sent. */
    static Optional<LocalDate> resultBehind(Complaint request, List<CaseFile> files) {
        return files.stream()
                .filter(file ->
                        file.hasLaboratoryResult() && file.facts().contract().equals(request.contract()))
                .map(file -> file.facts().answered().orElseThrow())
                .filter(result -> !result.isAfter(request.event().orElseThrow()))
                .max(Comparator.naturalOrder());
    }

    private List<CaseFile> filesOf(JdbcClient.StatementSpec query) {
        List<CaseFile.Cover> covers = query.query(CaseFile.Cover.class).list();
        if (covers.isEmpty()) {
            return List.of();
        }
        Map<String, FactRow<Complaint>> stored =
                rows.load(ComplaintsFile.FILE, GasPeriod.ALWAYS).rows(ComplaintsFile.FILE);
        Parties all = parties.load();
        Map<ActivityKind, Timetable> timetables = new EnumMap<>(ActivityKind.class);
        return covers.stream()
                .map(cover -> {
                    FactRow<Complaint> row = requireNonNull(stored.get(cover.number()));
                    ActivityKind activity = all.contract(row.fact().contract()).activity();
                    return new CaseFile(
                            row,
                            activity,
                            cover,
                            timetables
                                    .computeIfAbsent(activity, this::timetable)
                                    .of(row.fact())
                                    .filter(due -> !row.cancelled()));
                })
                .sorted(comparing((CaseFile file) -> file.facts().received())
                        .thenComparing(CaseFile::number)
                        .reversed())
                .toList();
    }
}
