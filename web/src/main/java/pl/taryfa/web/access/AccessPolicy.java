package pl.taryfa.web.access;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.Alteration;
import pl.taryfa.web.audit.AuditTrail;

/** What an admin has decided for all accounts. */
@Service
class AccessPolicy {
    private final JdbcClient jdbc;
    private final AccountRepository accounts;
    private final AuditTrail audit;

    AccessPolicy(JdbcClient jdbc, AccountRepository accounts, AuditTrail audit) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.audit = audit;
    }

    boolean staffNeedSecondFactor() {
        return jdbc.sql("select staff_second_factor from access_policy")
                .query(Boolean.class)
                .optional()
                .orElse(false);
    }

    /** The admin goes first, which also proves that the server can keep the secrets. */
    @Transactional
    Text requireSecondFactorOfStaff(boolean required, String admin) {
        if (required
                && accounts.findByLogin(admin).filter(Account::hasSecondFactor).isEmpty()) {
            throw new Refusal("account.own-factor-first");
        }
        var change = Alteration.ofSwitch(Text.of("users.staff-second-factor"), staffNeedSecondFactor(), required);
        jdbc.sql(
                        "insert into access_policy values (true, :required) on conflict (only_row) do update set staff_second_factor = :required")
                .param("required", required)
                .update();
        audit.recordChanges(admin, Text.of("audit.access-policy"), List.of(change));
        return Text.of("audit.access-policy");
    }
}
