package pl.taryfa.web.bank;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.payments.CustomerAccount;
import pl.taryfa.web.payments.Payments;
import pl.taryfa.web.payments.Receivable;
import pl.taryfa.web.payments.Receivables;

/** Puts transfers on customers' accounts: by itself where there is no doubt, and otherwise as a clerk says. */
@Service
@Transactional
public class Reconciliation {
    private final Transfers transfers;
    private final Receivables receivables;
    private final Payments payments;
    private final AuditTrail audit;

    Reconciliation(Transfers transfers, Receivables receivables, Payments payments, AuditTrail audit) {
        this.transfers = transfers;
        this.receivables = receivables;
        this.payments = payments;
        this.audit = audit;
    }

    public int unmatchedCount(Set<ActivityKind> own) {
        return transfers.unmatched(own).size();
    }

    /** Money that went out to nobody known is no matter of billing, and is set aside. */
    boolean match(long id, Booking booking, Set<ActivityKind> activities, String actor) {
        List<Receivable> mentioned = receivables.mentionedIn(booking.title(), activities);
        Set<String> payers = transfers.usersOf(booking.partyAccount());
        List<Receivable> open = payers.stream()
                .flatMap(payer -> receivables.open(activities, Optional.of(payer)).stream())
                .toList();
        Optional<Match> match = Match.of(booking, mentioned, payers, open);
        match.ifPresent(found -> apply(id, booking, found, actor));
        if (booking.amount().isNegative() && !booking.reversal() && mentioned.isEmpty() && payers.isEmpty()) {
            transfers.release(id, true);
        }
        return match.isPresent();
    }

    /** The open items that an unmatched transfer may be for: those in its title, of its amount, or of its payer. */
    List<Receivable> leadsFor(Transfer transfer) {
        Booking booking = transfer.booking();
        Set<String> payers = transfers.usersOf(booking.partyAccount());
        Stream<Receivable> likely = receivables.open(transfer.activities(), Optional.empty()).stream()
                .filter(item -> item.left().equals(booking.amount())
                        || payers.contains(item.account().customer()));
        return Stream.concat(receivables.mentionedIn(booking.title(), transfer.activities()).stream(), likely)
                .distinct()
                .toList();
    }

    Text assign(long id, CustomerAccount account, SignedIn clerk) {
        Transfer transfer = untouched(id, clerk);
        NotFound.unless(transfer.activities().contains(account.activity()));
        transfers.assign(id, account, Optional.empty());
        return audited(clerk, "audit.transfer-assigned", transfer, account.customer());
    }

    /** Assigns it to the item's account, and settles as much of the item as it can. */
    Text settle(long id, Receivable item, SignedIn clerk) {
        assign(id, item.account(), clerk);
        Receivable transfer = receivables.require(new Receivable.Ref(Receivable.Kind.TRANSFER, id), clerk);
        return payments.offset(transfer.ref(), item.ref(), transfer.sharedWith(item), clerk.login());
    }

    Text release(long id, boolean setAside, SignedIn clerk) {
        Transfer transfer = untouched(id, clerk);
        transfers.release(id, setAside);
        return audited(clerk, setAside ? "audit.transfer-set-aside" : "audit.transfer-released", transfer, "");
    }

    /** Corrections that the payer has taken off are set against the invoices first. */
    private void apply(long id, Booking booking, Match match, String actor) {
        Map<Boolean, List<Receivable>> paid = match.items().stream()
                .collect(partitioningBy(
                        item -> item.left().isNegative() == booking.amount().isNegative()));
        List<Receivable> settled = requireNonNull(paid.get(true));
        transfers.assign(id, settled.get(0).account(), Optional.of(match.clue()));
        Stream.concat(
                        requireNonNull(paid.get(false)).stream().map(Receivable::ref),
                        Stream.of(new Receivable.Ref(Receivable.Kind.TRANSFER, id)))
                .forEachOrdered(means -> settled.forEach(item -> payments.offsetFully(means, item.ref(), actor)));
    }

    private Transfer untouched(long id, SignedIn clerk) {
        payments.takeTurn();
        Transfer transfer = transfers.require(id, clerk.activities());
        if (!transfer.isUntouched()) {
            throw new Refusal("bank.in-use");
        }
        return transfer;
    }

    private Text audited(SignedIn clerk, String event, Transfer transfer, String customer) {
        Booking booking = transfer.booking();
        audit.record(clerk.login(), event, booking.amount(), booking.date(), customer);
        return Text.of(event, booking.amount(), booking.date(), customer);
    }
}
