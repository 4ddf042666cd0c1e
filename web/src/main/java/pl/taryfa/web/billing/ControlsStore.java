package pl.taryfa.web.billing;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.Alteration;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.database.Locks;

/** Keeps the installation's {@link Controls}. */
@Service
public class ControlsStore {

    private final JdbcClient jdbc;
    private final Locks locks;
    private final AuditTrail audit;

    ControlsStore(JdbcClient jdbc, Locks locks, AuditTrail audit) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.audit = audit;
    }

    public Controls load() {
        return jdbc.sql("select * from billing_controls")
                .query((row, number) -> new Controls(
                        row.getBoolean("second_approval"),
                        row.getInt("review_percent"),
                        new Money(row.getBigDecimal("review_minimum"))))
                .optional()
                .orElse(Controls.DEFAULT);
    }

    @Transactional
    public void save(Controls controls, String actor) {
        locks.exclusive(Drafts.LOCK);
        Controls before = load();
        jdbc.sql("""
                        insert into billing_controls (second_approval, review_percent, review_minimum) values (?, ?, ?)
                        on conflict (only_row) do update set (second_approval, review_percent, review_minimum)
                            = (excluded.second_approval, excluded.review_percent, excluded.review_minimum)
                        """)
                .params(
                        controls.secondApproval(),
                        controls.reviewPercent(),
                        controls.reviewMinimum().zloty())
                .update();
        String event = controls.secondApproval() ? "audit.controls-with-approval" : "audit.controls-without-approval";
        audit.recordChanges(
                actor,
                Text.of(event, controls.reviewPercent(), controls.reviewMinimum()),
                List.of(
                        Alteration.ofSwitch(
                                Text.of("altered.second-approval"), before.secondApproval(), controls.secondApproval()),
                        Alteration.of(
                                Text.of("altered.review-percent"), before.reviewPercent(), controls.reviewPercent()),
                        Alteration.of(
                                Text.of("altered.review-minimum"), before.reviewMinimum(), controls.reviewMinimum())));
    }
}
