package pl.taryfa.web.tariffs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.facts.Reach;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.facts.Touch;

/** The shipped tariffs, and the versions that admins have added, each of which takes precedence on its days. */
@Service
@Transactional
public class TariffStore {

    private final JdbcClient jdbc;
    private final Revisions revisions;
    private final AuditTrail audit;

    TariffStore(JdbcClient jdbc, Revisions revisions, AuditTrail audit) {
        this.jdbc = jdbc;
        this.revisions = revisions;
        this.audit = audit;
    }

    public Tariffs load() {
        var findings = new Findings();
        Tariffs tariffs = Tariffs.shipped();
        for (InputFile file : added()) {
            tariffs = tariffs.with(List.of(file), findings);
        }
        if (findings.hasFaults()) {
            throw new IllegalStateException("A stored tariff cannot be read: " + findings.faults());
        }
        return tariffs;
    }

    /** Adds a version and marks the months that it covers. Empty, with nothing saved, if the file has faults. */
    public Optional<TariffVersion> add(String fileName, byte[] content, Findings findings, String actor) {
        revisions.reserveForChange();
        Tariffs before = load();
        List<TariffVersion> after =
                before.with(List.of(InputFile.of(fileName, content)), findings).versions();
        if (findings.hasFaults()) {
            return Optional.empty();
        }
        TariffVersion version = after.get(after.size() - 1);
        if (before.of(version.activity()).versions().stream()
                .anyMatch(other -> other.name().equalsIgnoreCase(version.name()))) {
            findings.fault(Finding.inFile(fileName, Text.of("tariff.name-taken", version.name())));
            return Optional.empty();
        }
        long revision = revisions.open(actor);
        jdbc.sql("insert into tariff_file (revision, name, content) values (?, ?, ?)")
                .params(revision, fileName, content)
                .update();
        revisions.mark(List.of(
                Touch.of(revision, Optional.of(version.activity()), Touch.TARIFF, new Reach(version.period(), true))));
        audit.record(actor, "audit.tariff-added", version.name(), version.period());
        return Optional.of(version);
    }

    /** The file of each version, in the order of {@link #load}. */
    List<InputFile> files() {
        return Stream.concat(Tariffs.shippedFiles().stream(), added().stream()).toList();
    }

    private List<InputFile> added() {
        return jdbc.sql("select name, content from tariff_file order by revision")
                .query((row, number) -> InputFile.of(row.getString("name"), row.getBytes("content")))
                .list();
    }
}
