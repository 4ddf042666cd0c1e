package pl.taryfa.web.dossiers;

import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.unit.DataSize;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.pages.NotFound;

/** The files kept with a contract. The caller has checked the user's rights to that contract. */
@Service
@Transactional
public class Attachments {

    public static final int MOST_MEGABYTES = 20;

    private static final int LONGEST_NAME = 200;

    public record Attachment(
            long id,
            String name,
            int bytes,
            Instant addedAt,
            String addedBy,
            @Nullable Instant removedAt,
            @Nullable String removedBy) {

        public long kilobytes() {
            return Math.max(DataSize.ofBytes(bytes).toKilobytes(), 1);
        }
    }

    private final JdbcClient jdbc;
    private final AuditTrail audit;
    private final Clock clock;

    Attachments(JdbcClient jdbc, AuditTrail audit, Clock clock) {
        this.jdbc = jdbc;
        this.audit = audit;
        this.clock = clock;
    }

    /** The removed ones too. */
    public List<Attachment> of(Contract contract) {
        return jdbc.sql(
                        "select id, name, bytes, added_at, added_by, removed_at, removed_by from attachment where contract = ? order by id")
                .param(contract.code())
                .query(Attachment.class)
                .list();
    }

    /** Throws a {@link Refusal} for a file that is empty or too large, or has too long a name. */
    public static InputFile fitToKeep(InputFile file, long bytes) {
        if (bytes == 0 || bytes > DataSize.ofMegabytes(MOST_MEGABYTES).toBytes()) {
            throw new Refusal("attachments.size", MOST_MEGABYTES);
        }
        return new InputFile(Cells.text(file.name(), LONGEST_NAME), file.source());
    }

    Text add(Contract contract, InputFile file, long bytes, String actor) {
        jdbc.sql(
                        "insert into attachment (contract, name, bytes, content, added_at, added_by) values (?, ?, ?, ?, ?, ?)")
                .params(contract.code(), fitToKeep(file, bytes).name(), bytes, file.bytes(), now(), actor)
                .update();
        return audited(actor, "audit.attachment-added", file.name(), contract);
    }

    Text remove(Contract contract, long id, String actor) {
        String name = jdbc.sql("""
                        update attachment set content = null, removed_at = ?, removed_by = ?
                        where id = ? and contract = ? and removed_at is null returning name
                        """)
                .params(now(), actor, id, contract.code())
                .query(String.class)
                .optional()
                .orElseThrow(NotFound::new);
        return audited(actor, "audit.attachment-removed", name, contract);
    }

    InputFile open(Contract contract, long id) {
        return jdbc.sql("select name, content from attachment where id = ? and contract = ? and removed_at is null")
                .params(id, contract.code())
                .query((row, number) -> InputFile.of(row.getString("name"), row.getBytes("content")))
                .optional()
                .orElseThrow(NotFound::new);
    }

    private Text audited(String actor, String event, String name, Contract contract) {
        audit.record(actor, event, name, contract.code());
        return Text.of(event, name, contract.code());
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
