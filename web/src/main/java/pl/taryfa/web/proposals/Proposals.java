package pl.taryfa.web.proposals;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.FlatTariff;
import pl.taryfa.common.tariff.Objection;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.common.tariff.TariffFile;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.audit.AuditTrail;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.tariffs.TariffChange;
import pl.taryfa.web.tariffs.TariffStore;
import pl.taryfa.web.tariffs.Tariffs;
import pl.taryfa.web.tariffs.Timeline;

/** Drafts of tariffs, from their making to their approval. Each step takes the facts' lock, so that steps never cross. */
@Service
@Transactional
public class Proposals {

    /** A draft version that can still be edited. */
    public record Editable(long id, Text summary, Instant changedAt, TariffVersion version) {}

    private final ProposalRepository proposals;
    private final ProposalFiles files;
    private final TariffStore tariffs;
    private final Revisions revisions;
    private final AuditTrail audit;
    private final Clock clock;

    Proposals(
            ProposalRepository proposals,
            ProposalFiles files,
            TariffStore tariffs,
            Revisions revisions,
            AuditTrail audit,
            Clock clock) {
        this.proposals = proposals;
        this.files = files;
        this.tariffs = tariffs;
        this.revisions = revisions;
        this.audit = audit;
        this.clock = clock;
    }

    public static String addressOf(long id) {
        return ProposalsController.PATH + "/drafts/" + id;
    }

    /** Makes a draft of a file, or gives it to an existing one. Empty, with nothing saved, if it has faults. */
    Optional<Long> upload(InputFile file, Optional<Long> into, Findings findings, String admin) {
        revisions.reserveForChange();
        Optional<Proposal> existing = into.map(proposals::require);
        return TariffFile.read(file, Tariffs::parameters, this::objectionsTo, findings)
                .map(version -> {
                    existing.ifPresent(proposal -> edit(proposal, version, admin));
                    Proposal proposal = existing.orElseGet(() -> start(changeBy(version), admin));
                    files.keep(proposal, file);
                    return proposal.id();
                });
    }

    /** Starts a draft version with the values of an approved one. */
    long copy(ActivityKind activity, String source, Heading heading, String admin) {
        revisions.reserveForChange();
        TariffVersion version =
                heading.on(tariffs.timeline(activity).version(source).orElseThrow(NotFound::new));
        return propose(new TariffChange.OfValues(TariffChange.Kind.VERSION, version), admin);
    }

    long propose(TariffChange change, String admin) {
        revisions.reserveForChange();
        requireFit(change);
        return start(change, admin).id();
    }

    void rehead(long id, Heading heading, String admin) {
        revisions.reserveForChange();
        Proposal proposal = proposals.require(id);
        edit(proposal, heading.on(proposal.version()), admin);
    }

    /** Starts a draft that gives an approved version another answer to one of its questions. */
    long answer(ActivityKind activity, String name, String question, String value, String admin) {
        revisions.reserveForChange();
        TariffVersion version = tariffs.timeline(activity).version(name).orElseThrow(NotFound::new);
        return propose(new TariffChange.OfValues(TariffChange.Kind.READING, answered(version, question, value)), admin);
    }

    /** Changes a draft's answer to one of its questions. */
    void answer(long id, String question, String value, String admin) {
        revisions.reserveForChange();
        Proposal proposal = proposals.require(id);
        TariffVersion version = answered(proposal.version(), question, value);
        if (proposal.change().kind() == TariffChange.Kind.READING) {
            requireFit(new TariffChange.OfValues(TariffChange.Kind.READING, version));
        }
        edit(proposal, version, admin);
    }

    /** Puts values into a draft. Each keeps the clause that it has there, and a new one gets the clause given. */
    public void put(long id, ActivityKind activity, List<TariffEntry> values, String clause, String admin) {
        revisions.reserveForChange();
        Proposal proposal = proposals.require(id);
        TariffVersion version = proposal.version();
        NotFound.unless(version.activity() == activity);
        List<TariffEntry> cited = values.stream()
                .map(value -> value.citing(version.find(value.parameter(), value.key())
                        .map(TariffEntry::clause)
                        .orElse(Cells.code(clause.strip()))))
                .toList();
        if (cited.stream().anyMatch(value -> value.clause().isEmpty())) {
            throw new Refusal("proposal.clause-needed");
        }
        edit(proposal, version.with(cited), admin);
    }

    /** The newest first. */
    @Transactional(readOnly = true)
    public List<Editable> editable(ActivityKind activity) {
        return proposals.findOpen().stream()
                .filter(proposal -> proposal.takesValues() && proposal.activity() == activity)
                .map(proposal -> new Editable(
                        proposal.id(), proposal.change().summary(), proposal.changedAt(), proposal.version()))
                .toList();
    }

    private static TariffVersion answered(TariffVersion version, String question, String value) {
        TariffChoice choice = Tariffs.choice(version.activity(), question).orElseThrow(NotFound::new);
        NotFound.unless(choice.answersIn(version).stream()
                .anyMatch(answer -> answer.value().equals(value)));
        return choice.answered(version, value);
    }

    private List<Objection> objectionsTo(TariffVersion version) {
        Timeline timeline = tariffs.timeline(version.activity());
        Stream<Objection> misfit =
                TariffChange.OfValues.of(version, timeline).misfit(timeline).map(Objection::toName).stream();
        return Stream.concat(misfit, Tariffs.objectionsTo(version).stream()).toList();
    }

    private TariffChange changeBy(TariffVersion version) {
        return TariffChange.OfValues.of(version, tariffs.timeline(version.activity()));
    }

    private Proposal start(TariffChange change, String admin) {
        audit.record(admin, "audit.tariff-drafted", change.name(), change.days());
        return proposals.save(new Proposal(change, admin, clock.instant()));
    }

    private void edit(Proposal proposal, TariffVersion version, String admin) {
        if (version.activity() != proposal.activity()) {
            throw new Refusal("proposal.other-activity");
        }
        TariffChange change = changeBy(version);
        requireFit(change);
        proposal.edit(change, admin, clock.instant());
        audit.record(admin, "audit.tariff-draft-changed", change.name(), change.days());
    }

    /** What was typed in must also be what its stored file reads as. */
    private void requireFit(TariffChange change) {
        var findings = new Findings();
        if (change instanceof TariffChange.OfValues values) {
            TariffFile.read(
                    InputFile.of(
                            change.name(), FlatTariff.write(values.version()).getBytes(StandardCharsets.UTF_8)),
                    Tariffs::parameters,
                    findings);
        }
        Optional<Text> fault = findings.faults().stream()
                .map(Finding::cause)
                .findFirst()
                .or(() -> change.misfit(tariffs.timeline(change.activity())));
        if (fault.isPresent()) {
            throw new Refusal(fault.get());
        }
    }
}
