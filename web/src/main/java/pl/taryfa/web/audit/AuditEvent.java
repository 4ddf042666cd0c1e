package pl.taryfa.web.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import pl.taryfa.common.text.Text;

@Entity
@Immutable
class AuditEvent {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private Instant happenedAt;
    private String actor;

    @JdbcTypeCode(SqlTypes.JSON)
    private Text event;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Alteration> changes;

    protected AuditEvent() {}

    AuditEvent(Instant happenedAt, String actor, Text event, List<Alteration> changes) {
        this.changes = changes;
        this.happenedAt = happenedAt;
        this.actor = actor;
        this.event = event;
    }

    public Instant happenedAt() {
        return happenedAt;
    }

    public String actor() {
        return actor;
    }

    public List<Alteration> changes() {
        return changes;
    }

    public Text event() {
        return OffsetEvent.readable(event);
    }
}
