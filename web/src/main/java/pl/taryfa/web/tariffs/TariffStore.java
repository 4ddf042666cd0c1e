package pl.taryfa.web.tariffs;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Reach;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.FlatTariff;
import pl.taryfa.common.tariff.TariffFile;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.facts.Touch;

/** The shipped tariffs, and every change made to them since. */
@Service
@Transactional
public class TariffStore {

    private final JdbcClient jdbc;
    private final Revisions revisions;
    private final AuditTrail audit;

    /** By the content of their files, which nearly every request would otherwise read again. */
    private final Map<ByteBuffer, TariffVersion> versions = new ConcurrentHashMap<>();

    TariffStore(JdbcClient jdbc, Revisions revisions, AuditTrail audit) {
        this.jdbc = jdbc;
        this.revisions = revisions;
        this.audit = audit;
    }

    /** Each version on the days that it applies. */
    public Tariffs load() {
        return new Tariffs(timelines().stream()
                .flatMap(timeline -> timeline.schedule().versions().stream())
                .toList());
    }

    public List<Timeline> timelines() {
        List<TariffChange> changes = changes();
        return Activities.installed().stream()
                .map(activity -> new Timeline(activity.kind(), changes))
                .toList();
    }

    public Timeline timeline(ActivityKind activity) {
        return new Timeline(activity, changes());
    }

    /** Adds a version with no second approval. Empty, with nothing saved, if the file has faults. */
    public Optional<TariffVersion> add(String fileName, byte[] content, Findings findings, String actor) {
        return TariffFile.read(InputFile.of(fileName, content), Tariffs::parameters, findings)
                .flatMap(version -> {
                    try {
                        apply(new TariffChange.OfValues(TariffChange.Kind.VERSION, version), actor);
                        return Optional.of(version);
                    } catch (Refusal refusal) {
                        findings.fault(Finding.inFile(fileName, refusal.reason()));
                        return Optional.empty();
                    }
                });
    }

    /**
     * Makes a change for good, marks the months that it reaches, and gives its revision.
     *
     * @throws Refusal if it does not fit the timeline
     */
    public long apply(TariffChange change, String actor) {
        revisions.reserveForChange();
        Timeline before = timeline(change.activity());
        change.misfit(before).ifPresent(misfit -> {
            throw new Refusal(misfit);
        });
        long revision = revisions.open(actor);
        insert(change, revision);
        String source = change.kind() == TariffChange.Kind.READING ? Touch.TARIFF_READING : Touch.TARIFF;
        revisions.mark(before.reachOf(change).stream()
                .map(days -> Touch.of(revision, Optional.of(change.activity()), source, new Reach(days, true)))
                .collect(Collectors.toSet()));
        audit.record(
                actor,
                change.kind() == TariffChange.Kind.VERSION
                        ? "audit.tariff-added"
                        : "audit.tariff-" + change.kind().code(),
                change.name(),
                change.days());
        return revision;
    }

    /** The flat file of each version and amendment, the shipped ones first. */
    List<InputFile> files() {
        return Stream.concat(Tariffs.shippedFiles().stream(), added().values().stream())
                .toList();
    }

    private void insert(TariffChange change, long revision) {
        if (change instanceof TariffChange.OfValues values) {
            jdbc.sql("insert into tariff_file (revision, name, content) values (?, ?, ?)")
                    .params(
                            revision,
                            TariffExport.fileName(values.version(), "csv"),
                            FlatTariff.write(values.version()).getBytes(StandardCharsets.UTF_8))
                    .update();
        } else if (change instanceof TariffChange.OfDays days) {
            jdbc.sql("insert into tariff_term_change values (?, ?, ?, ?, ?, ?, ?, ?)")
                    .params(
                            revision,
                            days.kind().name(),
                            days.activity().name(),
                            days.name(),
                            days.days().from().date(),
                            days.days().to().date(),
                            days.successor(),
                            days.decision())
                    .update();
        }
    }

    private List<TariffChange> changes() {
        Map<Long, TariffChange> stored = new TreeMap<>();
        Map<List<Object>, TariffVersion> latest = new HashMap<>();
        Function<TariffVersion, TariffChange> firstOrAmendment =
                version -> Optional.ofNullable(latest.put(List.of(version.activity(), version.name()), version))
                        .map(approved -> TariffChange.OfValues.amending(approved, version))
                        .orElseGet(() -> new TariffChange.OfValues(TariffChange.Kind.VERSION, version));
        List<TariffChange> shipped =
                Tariffs.shipped().versions().stream().map(firstOrAmendment).toList();
        added().forEach((revision, file) -> stored.put(revision, firstOrAmendment.apply(versionIn(file))));
        jdbc.sql("select * from tariff_term_change").query(row -> {
            stored.put(row.getLong("revision"), changeOfDays(row));
        });
        return Stream.concat(shipped.stream(), stored.values().stream()).toList();
    }

    private TariffVersion versionIn(InputFile file) {
        return versions.computeIfAbsent(
                ByteBuffer.wrap(file.bytes()), content -> TariffFile.reread(file, Tariffs::parameters));
    }

    private Map<Long, InputFile> added() {
        Map<Long, InputFile> files = new TreeMap<>();
        jdbc.sql("select * from tariff_file").query(row -> {
            files.put(row.getLong("revision"), InputFile.of(row.getString("name"), row.getBytes("content")));
        });
        return files;
    }

    private static TariffChange changeOfDays(ResultSet row) throws SQLException {
        return new TariffChange.OfDays(
                TariffChange.Kind.valueOf(row.getString("kind")),
                ActivityKind.valueOf(row.getString("activity")),
                row.getString("name"),
                GasPeriod.of(row.getObject("first_day", LocalDate.class), row.getObject("last_day", LocalDate.class)),
                row.getString("successor"),
                row.getString("decision"));
    }
}
