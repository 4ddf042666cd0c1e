package pl.taryfa.web.cases;

import static java.util.stream.Collectors.groupingBy;

import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.NotFound;

/** The entries and files of cases, which are only ever added to. A customer is given no internal one. */
@Repository
class Threads {
    /** An entry that is about to be made. */
    record Draft(CaseEntry.Kind kind, String detail, Writing writing, Optional<Long> invoiceId) {
        Draft(CaseEntry.Kind kind, Object detail, Writing writing) {
            this(kind, detail.toString(), writing, Optional.empty());
        }
    }

    private final JdbcClient jdbc;
    private final Clock clock;

    Threads(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void add(CaseFile file, Draft draft, String author, boolean byStaff) {
        long id = jdbc.sql(
                        "insert into case_entry (number, kind, written_at, author, by_staff, detail, body, invoice_id) values (?, ?, ?, ?, ?, ?, ?, ?) returning id")
                .params(
                        file.number(),
                        draft.kind().name(),
                        clock.instant().atOffset(ZoneOffset.UTC),
                        author,
                        byStaff,
                        draft.detail(),
                        draft.writing().body())
                .param(draft.invoiceId().orElse(null))
                .query(Long.class)
                .single();
        for (InputFile attached : draft.writing().files()) {
            jdbc.sql("insert into case_attachment (entry_id, name, content) values (?, ?, ?)")
                    .params(id, attached.name(), attached.bytes())
                    .update();
        }
    }

    /** The earliest first. */
    List<CaseEntry> of(CaseFile file, SignedIn reader) {
        return jdbc
                .sql("select * from case_entry where number = ? order by id")
                .param(file.number())
                .query(CaseEntry.class)
                .list()
                .stream()
                .filter(entry -> reader.isStaff() || !entry.kind().isInternal())
                .toList();
    }

    /** By the id of the entry. */
    Map<Long, List<CaseEntry.Attached>> filesOf(List<CaseEntry> entries) {
        return jdbc
                .sql("select id, entry_id, name from case_attachment where entry_id = any (?) order by id")
                .param(idsOf(entries))
                .query(CaseEntry.Attached.class)
                .list()
                .stream()
                .collect(groupingBy(CaseEntry.Attached::entryId));
    }

    InputFile open(CaseFile file, long id, SignedIn reader) {
        return jdbc.sql("select name, content from case_attachment where id = ? and entry_id = any (?)")
                .param(id)
                .param(idsOf(of(file, reader)))
                .query((row, number) -> InputFile.of(row.getString("name"), row.getBytes("content")))
                .optional()
                .orElseThrow(NotFound::new);
    }

    private static Long[] idsOf(List<CaseEntry> entries) {
        return entries.stream().map(CaseEntry::id).toArray(Long[]::new);
    }
}
