package pl.taryfa.web.bank;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.database.Names;
import pl.taryfa.web.pages.NotFound;
import tools.jackson.databind.json.JsonMapper;

/** The files that were loaded, each with what came of it. */
@Repository
class Statements {
    static final String MT940 = "MT940";
    private static final String TABLE = "TABLE";
    private static final int MOST_LISTED = 20;

    record Loaded(
            long id,
            String fileName,
            Instant loadedAt,
            String loadedBy,
            int added,
            int repeated,
            List<Finding> warnings) {}

    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final Clock clock;

    Statements(JdbcClient jdbc, JsonMapper json, Clock clock) {
        this.jdbc = jdbc;
        this.json = json;
        this.clock = clock;
    }

    long keep(
            InputFile file,
            boolean mt940,
            Set<ActivityKind> activities,
            int repeated,
            List<Finding> warnings,
            String clerk) {
        return jdbc.sql("""
                insert into bank_statement (file_name, content, format, activities, repeated, warnings, loaded_at, loaded_by)
                values (?, ?, ?, ?, ?, ?::jsonb, ?, ?) returning id
                """)
                .params(
                        file.name(),
                        file.bytes(),
                        mt940 ? MT940 : TABLE,
                        Names.of(activities),
                        repeated,
                        json.writeValueAsString(warnings),
                        clock.instant().atOffset(ZoneOffset.UTC),
                        clerk)
                .query(Long.class)
                .single();
    }

    List<Loaded> latest(Set<ActivityKind> own) {
        return jdbc.sql("""
                select id, file_name, loaded_at, loaded_by, repeated, warnings,
                       (select count(*) from bank_transfer where statement_id = bank_statement.id) as added
                from bank_statement where activities <@ ?::text[] order by id desc limit ?
                """)
                .params(Names.of(own), MOST_LISTED)
                .query((row, number) -> new Loaded(
                        row.getLong("id"),
                        row.getString("file_name"),
                        row.getTimestamp("loaded_at").toInstant(),
                        row.getString("loaded_by"),
                        row.getInt("added"),
                        row.getInt("repeated"),
                        List.of(json.readValue(row.getString("warnings"), Finding[].class))))
                .list();
    }

    InputFile file(long id, Set<ActivityKind> own) {
        return jdbc.sql("select file_name, content from bank_statement where id = ? and activities <@ ?::text[]")
                .params(id, Names.of(own))
                .query((row, number) -> InputFile.of(row.getString(1), row.getBytes(2)))
                .optional()
                .orElseThrow(NotFound::new);
    }
}
