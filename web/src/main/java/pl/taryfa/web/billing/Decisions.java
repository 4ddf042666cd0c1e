package pl.taryfa.web.billing;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The steps taken with drafts, kept for good. */
@Repository
class Decisions {

    private final JdbcClient jdbc;
    private final Clock clock;

    Decisions(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void record(Bill bill, Decision.Step step, String actor, String note) {
        jdbc.sql("insert into bill_decision (bill_id, step, decided_by, decided_at, note) values (?, ?, ?, ?, ?)")
                .params(bill.id(), step.name(), actor, clock.instant().atOffset(ZoneOffset.UTC), note)
                .update();
    }

    /** A run's, by bill, in the order of their steps. */
    Map<Long, List<Decision>> ofRun(long runId) {
        return jdbc
                .sql("select bill_decision.* from bill_decision join bill on bill.id = bill_id where run_id = ?")
                .param(runId)
                .query((row, number) -> Map.entry(row.getLong("bill_id"), decision(row)))
                .list()
                .stream()
                .sorted(Map.Entry.comparingByValue(comparing(Decision::step)))
                .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
    }

    private static Decision decision(ResultSet row) throws SQLException {
        return new Decision(
                Decision.Step.valueOf(row.getString("step")),
                row.getString("decided_by"),
                row.getObject("decided_at", OffsetDateTime.class).toInstant(),
                row.getString("note"));
    }
}
