package pl.taryfa.web.proposals;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.billing.Reviews;
import pl.taryfa.web.billing.RunReview;
import pl.taryfa.web.billing.Runs;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.tariffs.TariffChange;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.tariffs.Timeline;

/** Reviews drafts, and takes them to a second admin and into force. */
@Service
@Transactional
class Approvals {
    private final ProposalRepository proposals;
    private final TariffStore tariffs;
    private final Revisions revisions;
    private final Reviews months;
    private final Runs runs;
    private final AuditTrail audit;
    private final Clock clock;

    Approvals(
            ProposalRepository proposals,
            TariffStore tariffs,
            Revisions revisions,
            Reviews months,
            Runs runs,
            AuditTrail audit,
            Clock clock) {
        this.proposals = proposals;
        this.tariffs = tariffs;
        this.revisions = revisions;
        this.months = months;
        this.runs = runs;
        this.audit = audit;
        this.clock = clock;
    }

    @Transactional(readOnly = true)
    Review review(Proposal proposal) {
        TariffChange change = proposal.change();
        Timeline timeline = tariffs.timeline(change.activity());
        List<GasMonth> billed = monthsReached(change, timeline)
                .filter(RunReview::isBilled)
                .map(RunReview::month)
                .sorted(Comparator.comparing(GasMonth::firstDate))
                .toList();
        return new Review(
                change,
                timeline,
                billed,
                "%d.%d.%d".formatted(proposal.edition(), timeline.changeCount(), billed.size()));
    }

    void submit(long id, String seen, boolean warned, String admin) {
        Proposal proposal = locked(id);
        Review review = confirmed(proposal, seen, warned);
        proposal.submit(admin, clock.instant());
        audit.record(
                admin,
                "audit.tariff-submitted",
                review.change().name(),
                review.change().days());
    }

    /** Puts the change into force, and starts a run for each billed month that it reaches. Gives those months. */
    List<GasMonth> approve(long id, String seen, boolean warned, String admin) {
        Proposal proposal = locked(id);
        Review review = confirmed(proposal, seen, warned);
        // Such a run may have read the tariffs already, and would be taken for the new one.
        if (monthsReached(review.change(), review.before()).anyMatch(RunReview::isRunning)) {
            throw new Refusal("proposal.run-under-way");
        }
        proposal.approve(() -> tariffs.apply(review.change(), admin), admin, clock.instant());
        review.billed().forEach(month -> runs.start(review.change().activity(), month, admin));
        return review.billed();
    }

    void sendBack(long id, String why, String admin) {
        Proposal proposal = locked(id);
        String remark = Cells.text(Cells.tidy(why));
        if (remark.isEmpty()) {
            throw new Refusal("proposal.reason-needed");
        }
        proposal.sendBack(remark, admin, clock.instant());
        audit.record(admin, "audit.tariff-sent-back", proposal.change().name(), remark);
    }

    void discard(long id, String admin) {
        Proposal proposal = locked(id);
        proposal.discard(admin, clock.instant());
        audit.record(
                admin,
                "audit.tariff-discarded",
                proposal.change().name(),
                proposal.change().days());
    }

    private Stream<RunReview> monthsReached(TariffChange change, Timeline timeline) {
        List<GasPeriod> reach = timeline.reachOf(change);
        return months.ofEveryMonth().stream()
                .filter(run -> run.activity() == change.activity()
                        && reach.stream().anyMatch(run.month().period()::overlaps));
    }

    private Proposal locked(long id) {
        revisions.reserveForChange();
        return proposals.require(id);
    }

    private Review confirmed(Proposal proposal, String seen, boolean warned) {
        Review review = review(proposal);
        if (!review.seen().equals(seen)) {
            throw new Refusal("proposal.moved-on");
        }
        if (!review.faults().isEmpty()) {
            throw new Refusal(review.faults().get(0));
        }
        if (!warned && !review.warnings().isEmpty()) {
            throw new Refusal("proposal.warnings-unseen");
        }
        return review;
    }
}
