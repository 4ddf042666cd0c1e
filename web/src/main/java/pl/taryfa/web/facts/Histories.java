package pl.taryfa.web.facts;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.table.Column;

/** What stored rows have been, and who made them so. */
@Service
@Transactional(readOnly = true)
public class Histories {

    /** Who saved a revision, and when. */
    public record Saving(long number, Instant savedAt, String savedBy) {}

    private final FactTables tables;
    private final JdbcClient jdbc;

    Histories(FactTables tables, JdbcClient jdbc) {
        this.tables = tables;
        this.jdbc = jdbc;
    }

    /** Every version of a file's rows that have some text in a column, the earliest first. */
    public List<Version> of(FactFile<?> file, Column<?> column, String value) {
        return tables.history(file, column, value);
    }

    /** By revision. */
    public Map<Long, Saving> savingsOf(List<Version> versions) {
        return jdbc
                .sql("select * from revision where number = any (?)")
                .param(versions.stream().map(Version::revision).toArray(Long[]::new))
                .query(Saving.class)
                .list()
                .stream()
                .collect(toMap(Saving::number, identity()));
    }
}
