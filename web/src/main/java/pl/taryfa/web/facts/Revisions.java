package pl.taryfa.web.facts;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.database.Locks;

/** Numbers the changes to the facts, so that a draft can tell whether what it was priced from still stands. */
@Service
public class Revisions {

    private static final String FACTS = "facts";

    private final JdbcClient jdbc;
    private final Locks locks;
    private final Clock clock;

    Revisions(JdbcClient jdbc, Locks locks, Clock clock) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.clock = clock;
    }

    /** The latest revision; 0 before the first. */
    public long current() {
        return jdbc.sql("select coalesce(max(number), 0) from revision")
                .query(Long.class)
                .single();
    }

    /** Keeps the facts from changing until this transaction ends. */
    public void holdStill() {
        locks.shared(FACTS);
    }

    /** Makes this transaction the only one that may change the facts, or rely on their not changing. */
    public void reserveForChange() {
        locks.exclusive(FACTS);
    }

    /** Opens the revision under which this transaction saves its facts. */
    public long open(String actor) {
        reserveForChange();
        long number = current() + 1;
        jdbc.sql("insert into revision (number, saved_at, saved_by) values (?, ?, ?)")
                .params(number, clock.instant().atOffset(ZoneOffset.UTC), actor)
                .update();
        return number;
    }

    /** Records the months that the open revision touches. */
    public void mark(Collection<Touch> touches) {
        for (Touch touch : touches) {
            jdbc.sql("insert into revision_reach values (?, ?, ?, ?, ?, ?)")
                    .param(touch.revision())
                    .param(touch.activity().map(ActivityKind::name).orElse(null))
                    .params(touch.source(), touch.firstMonth(), touch.lastMonth(), touch.reprices())
                    .update();
        }
    }

    /** What has touched an activity's month after some revision. */
    public List<Touch> since(long revision, ActivityKind activity, GasMonth month) {
        return jdbc.sql("""
                        select * from revision_reach
                        where revision > ? and coalesce(activity = ?, true) and ? between first_month and last_month
                        order by revision, source
                        """)
                .params(revision, activity.name(), month.firstDate())
                .query((row, number) -> new Touch(
                        row.getLong("revision"),
                        Optional.ofNullable(row.getString("activity")).map(ActivityKind::valueOf),
                        row.getString("source"),
                        row.getObject("first_month", LocalDate.class),
                        row.getObject("last_month", LocalDate.class),
                        row.getBoolean("reprices")))
                .list();
    }

    /** The first days of an activity's months, up to some month, that rows of some layouts have ever touched. */
    public List<LocalDate> monthsTouchedBy(List<String> sources, ActivityKind activity, GasMonth last) {
        return jdbc.sql("""
                        select distinct generate_series(first_month, least(last_month, ?), '1 month')::date
                        from (select distinct first_month, last_month from revision_reach where activity = ? and source = any (?)) touched
                        """)
                .params(last.firstDate(), activity.name(), sources.toArray(String[]::new))
                .query(LocalDate.class)
                .list();
    }
}
