package pl.taryfa.web.bank;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.payments.Payments;

/** Loads a bank statement whole or not at all. An entry that is loaded already is passed over, in whatever file it came. */
@Service
@Transactional
public class StatementLoader {
    private final Statements statements;
    private final Transfers transfers;
    private final Reconciliation reconciliation;
    private final Payments payments;
    private final PartyStore parties;
    private final AuditTrail audit;
    private final Clock clock;

    StatementLoader(
            Statements statements,
            Transfers transfers,
            Reconciliation reconciliation,
            Payments payments,
            PartyStore parties,
            AuditTrail audit,
            Clock clock) {
        this.statements = statements;
        this.transfers = transfers;
        this.reconciliation = reconciliation;
        this.payments = payments;
        this.parties = parties;
        this.audit = audit;
        this.clock = clock;
    }

    /**
     * Says what was loaded; empty, with faults among the findings, if nothing was.
     *
     * @param seller whose statement it is, for a file that names no operator's bank account
     */
    public Optional<Text> load(InputFile file, Optional<ActivityKind> seller, SignedIn clerk, Findings findings) {
        boolean mt940 = Mt940File.is(file);
        List<Booking> read = mt940 ? Mt940File.read(file, findings) : CsvStatement.read(file, findings);
        if (findings.hasFaults()) {
            return Optional.empty();
        }
        var accounts = new OwnAccounts(parties.load().operators().values(), seller, clerk.activities());
        return findings.reading(file, () -> checked(read, accounts))
                .map(bookings -> keep(file, mt940, bookings, accounts, clerk, findings));
    }

    private List<Booking> checked(List<Booking> read, OwnAccounts accounts) {
        List<Booking> bookings = read.stream()
                .filter(booking -> !booking.amount().isZero())
                .map(accounts::completed)
                .toList();
        if (bookings.isEmpty()) {
            throw new Refusal("bank.no-entries");
        }
        LocalDate today = new ClockTime(clock.instant()).date();
        for (Booking booking : bookings) {
            accounts.usersOf(booking.account());
            if (booking.date().isAfter(today)) {
                throw new Refusal("bank.future", booking.date());
            }
        }
        return bookings;
    }

    private Text keep(
            InputFile file,
            boolean mt940,
            List<Booking> bookings,
            OwnAccounts accounts,
            SignedIn clerk,
            Findings findings) {
        payments.takeTurn();
        List<Booking> news = newAmong(bookings, mt940, accounts);
        int repeated = bookings.size() - news.size();
        if (news.isEmpty()) {
            return Text.of("bank.nothing-new", repeated);
        }
        Set<ActivityKind> activities = bookings.stream()
                .flatMap(booking -> accounts.usersOf(booking.account()).stream())
                .collect(toSet());
        long statement = statements.keep(file, mt940, activities, repeated, findings.warnings(), clerk.login());
        audit.record(clerk.login(), "audit.statement-loaded", file.name(), news.size());
        int matched = 0;
        for (Booking booking : news) {
            Set<ActivityKind> users = accounts.usersOf(booking.account());
            if (reconciliation.match(transfers.add(statement, booking, users), booking, users, clerk.login())) {
                matched++;
            }
        }
        return Text.of("bank.loaded", news.size(), matched, repeated);
    }

    /** Each stored transfer answers for one entry only, the most like it, so two equal payments on one day both count. */
    private List<Booking> newAmong(List<Booking> bookings, boolean mt940, OwnAccounts accounts) {
        Map<Booking, List<Transfer>> alike = bookings.stream()
                .distinct()
                .collect(toMap(
                        identity(), booking -> transfers.bookedLike(booking, accounts.usersOf(booking.account()))));
        Set<Long> answered = new HashSet<>();
        List<Booking> news = bookings;
        for (Booking.Likeness likeness : Booking.Likeness.values()) {
            List<Booking> left = new ArrayList<>();
            for (Booking booking : news) {
                alike.getOrDefault(booking, List.of()).stream()
                        .filter(stored -> !answered.contains(stored.id())
                                && stored.booking()
                                        .likenessTo(booking, stored.fromMt940() == mt940)
                                        .equals(Optional.of(likeness)))
                        .findFirst()
                        .ifPresentOrElse(stored -> answered.add(stored.id()), () -> left.add(booking));
            }
            news = left;
        }
        return news;
    }
}
