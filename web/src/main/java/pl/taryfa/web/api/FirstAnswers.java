package pl.taryfa.web.api;

import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.web.database.Locks;

/** The first answers to POSTs, by account and {@code Idempotency-Key}. */
@Repository
class FirstAnswers {
    private static final int DAYS_KEPT = 30;

    record Key(String login, String value) {}

    @SuppressWarnings("ArrayRecordComponent") // Only handed on, never compared.
    record Answer(
            String requestHash,
            int status,
            String contentType,
            @Nullable String location,
            byte[] body) {}

    private final JdbcClient jdbc;
    private final Locks locks;
    private final Clock clock;

    FirstAnswers(JdbcClient jdbc, Locks locks, Clock clock) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.clock = clock;
    }

    /** False while a request with that key is under way, on any node. */
    boolean claim(Key key) {
        return locks.tryExclusive("api %s %s".formatted(key.login(), key.value()));
    }

    Optional<Answer> find(Key key) {
        return jdbc.sql("select * from api_answer where login = ? and key = ?")
                .params(key.login(), key.value())
                .query(Answer.class)
                .optional();
    }

    /** False if the key has an answer already. */
    boolean keep(Key key, Answer answer) {
        return jdbc.sql("insert into api_answer values (?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing")
                        .params(
                                key.login(),
                                key.value(),
                                answer.requestHash(),
                                now(),
                                answer.status(),
                                answer.contentType())
                        .param(answer.location())
                        .param(answer.body())
                        .update()
                == 1;
    }

    void forgetOld() {
        jdbc.sql("delete from api_answer where answered_at < ?")
                .param(now().minusDays(DAYS_KEPT))
                .update();
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
