package pl.taryfa.web.payments;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.ui.Model;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.web.access.SignedIn;

/** What the page of a receivable shows of its payments, and of what it could be set against. */
@Component
public class Settling {
    /** A payment, and the other side of its offset if the reader may see that. */
    record Entry(Payment payment, Optional<Receivable> against) {}

    record Panel(Receivable item, List<Entry> entries, List<Receivable> counterparts, LocalDate today) {}

    private final Receivables receivables;
    private final PaymentRows rows;
    private final Clock clock;

    Settling(Receivables receivables, PaymentRows rows, Clock clock) {
        this.receivables = receivables;
        this.rows = rows;
        this.clock = clock;
    }

    /** Throws {@link NotFound} unless the user may see it. */
    public void show(Receivable.Ref ref, SignedIn user, Model model) {
        Receivable item = receivables.require(ref, user);
        List<Entry> entries = rows.of(ref).stream()
                .map(payment -> new Entry(
                        payment,
                        payment.against()
                                .flatMap(receivables::find)
                                .filter(other -> other.account().isVisibleTo(user))))
                .toList();
        List<Receivable> counterparts =
                receivables.open(user.activities(), Optional.of(item.account().customer())).stream()
                        .filter(item::canBeSetAgainst)
                        .toList();
        model.addAttribute("settling", new Panel(item, entries, counterparts, new ClockTime(clock.instant()).date()));
    }
}
