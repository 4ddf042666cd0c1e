package pl.taryfa.web.mail;

import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.text.Coded;

/** The notices that have been sent and must not be again. The caller holds the transaction. */
@Repository
public class SentOnce {
    private final JdbcClient jdbc;
    private final Clock clock;

    SentOnce(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** True only for the one transaction, on any node, that is to send some notice. */
    public boolean isFirst(String about, Coded stage) {
        return jdbc.sql("insert into reminder values (?, ?, ?) on conflict do nothing")
                        .params(about, stage.name(), clock.instant().atOffset(ZoneOffset.UTC))
                        .update()
                == 1;
    }

    /** What the notices of some stage have been about. */
    public Set<String> at(Coded stage) {
        return Set.copyOf(jdbc.sql("select about from reminder where stage = ?")
                .param(stage.name())
                .query((row, number) -> row.getString(1))
                .list());
    }
}
