package pl.taryfa.web.credits;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.mail.Correspondence;
import pl.taryfa.web.mail.SentOnce;

/** Grants credits, and tells customers of those that they can claim or have been refused. */
@Service
@Transactional
public class CreditNotices {
    /** A refusal from before this is not news, as when a past year's data is loaded. */
    private static final int DAYS_OF_NEWS = 90;

    private final CreditRegister register;
    private final Correspondence mail;
    private final SentOnce sent;
    private final PartyStore parties;
    private final AuditTrail audit;
    private final JdbcClient jdbc;
    private final Clock clock;

    CreditNotices(
            CreditRegister register,
            Correspondence mail,
            SentOnce sent,
            PartyStore parties,
            AuditTrail audit,
            JdbcClient jdbc,
            Clock clock) {
        this.register = register;
        this.mail = mail;
        this.sent = sent;
        this.parties = parties;
        this.audit = audit;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Stops its clock. It is billed with its month, whether or not this was done. */
    Text grant(UUID id, SignedIn clerk) {
        Credit credit = register.open(id, clerk);
        if (credit.state() != CreditState.OWED) {
            throw new Refusal("credits.not-owed");
        }
        Money worth = credit.worth().orElseThrow();
        int added = jdbc.sql("insert into credit_grant values (?, ?, ?, ?, ?) on conflict do nothing")
                .params(id, credit.contract().code(), worth.zloty(), today(), clerk.login())
                .update();
        if (added == 1) {
            audit.record(
                    clerk.login(),
                    "audit.credit-granted",
                    worth,
                    credit.contract().code(),
                    credit.subject().period());
            tell(credit, Text.of("credit-mail.granted", credit.contract().code(), worth));
        }
        return Text.of("credits.granted");
    }

    /** Sends each invitation and refusal once. One that a case decided is told in the answer. */
    public void sendDue() {
        var oldest = new GasDay(today().minusDays(DAYS_OF_NEWS));
        for (Credit credit : register.of(parties.load().contracts().values()).credits()) {
            CreditState state = credit.state();
            boolean refused = state == CreditState.REFUSED
                    && credit.origin().isEmpty()
                    && credit.subject().period().to().isAfter(oldest);
            if ((refused || state == CreditState.TO_CLAIM)
                    && sent.isFirst(credit.id().toString(), state)) {
                tell(
                        credit,
                        Text.of("credit-mail." + state.code(), credit.contract().code()));
            }
        }
    }

    private void tell(Credit credit, Text news) {
        mail.toCustomer(
                credit.contract().customer(),
                new Correspondence.Message(
                        credit.contract().activity(),
                        news,
                        say -> List.of(
                                say.text(news),
                                "",
                                credit.describe(say),
                                say.text(credit.withheld()
                                        .map(Withheld::reason)
                                        .orElse(Text.of("credit-mail.on-document", say.month(credit.month()))))),
                        credit.page("")));
    }

    private LocalDate today() {
        return new ClockTime(clock.instant()).date();
    }
}
