package pl.taryfa.web.audit;

import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.text.Text;

/** Records an act in the transaction that performs it, so that there is never one without the other. */
@Service
public class AuditTrail {

    private final AuditRepository events;
    private final Clock clock;

    AuditTrail(AuditRepository events, Clock clock) {
        this.events = events;
        this.clock = clock;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void record(String actor, String eventKey, Object... args) {
        recordChanges(actor, Text.of(eventKey, args), List.of());
    }

    /** Values that stay the same are left out. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void recordChanges(String actor, Text event, List<Alteration> values) {
        List<Alteration> changed = values.stream()
                .filter(value -> !value.before().equals(value.after()))
                .toList();
        events.save(new AuditEvent(clock.instant(), actor, event, changed));
    }
}
