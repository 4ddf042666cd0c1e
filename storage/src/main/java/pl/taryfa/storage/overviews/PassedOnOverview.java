package pl.taryfa.storage.overviews;

import static java.util.Comparator.comparing;
import static java.util.function.Predicate.not;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.overview.Figures;
import pl.taryfa.common.overview.Grid;
import pl.taryfa.common.overview.Part;
import pl.taryfa.common.overview.Section;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.overview.Viewing;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.passedon.Claim;
import pl.taryfa.storage.passedon.Entitlement;
import pl.taryfa.storage.passedon.PassedOnFiles;
import pl.taryfa.storage.passedon.ReceivedCredit;
import pl.taryfa.storage.passedon.Shares;

/** The received credits in which a contract has a share, the latest first. A customer sees one once it has been told. */
public final class PassedOnOverview {
    private final FactRow<ReceivedCredit> row;
    private final ReceivedCredit credit;
    private final FactRows rows;
    private final Viewing viewing;

    private PassedOnOverview(FactRow<ReceivedCredit> row, FactRows rows, Viewing viewing) {
        this.row = row;
        this.credit = row.fact();
        this.rows = rows;
        this.viewing = viewing;
    }

    public static List<Section> of(FactRows rows, Viewing viewing) {
        return Section.shown(rows.standing(PassedOnFiles.CREDITS).stream()
                .filter(row -> viewing.staff()
                        || row.fact()
                                .notified()
                                .filter(not(viewing.today()::isBefore))
                                .isPresent())
                .sorted(comparing((FactRow<ReceivedCredit> row) -> row.fact().received())
                        .reversed())
                .map(row -> new PassedOnOverview(row, rows, viewing).section()));
    }

    private Section section() {
        Text title = Text.of("passed-on.title", credit.code(), credit.facility().properName(), credit.period());
        try {
            var shares = new Shares(credit, rows, viewing.tariffs());
            return new Section(title, shares.holders().contains(viewing.contract()) ? parts(shares) : List.of());
        } catch (Refusal noTariff) {
            return new Section(title, viewing.staff() ? List.of(new Part.Remark(noTariff.reason(), true)) : List.of());
        }
    }

    private List<Part> parts(Shares shares) {
        Entitlement right = rightOf(viewing.contract());
        List<Part> parts = new ArrayList<>();
        parts.add(Figures.NONE
                .and("column.received", Value.of(credit.received()))
                .and("passed-on.notice", Value.step(credit.notified(), right.noticeDue(), viewing.today()))
                .and("passed-on.claim", claim(right))
                .and("passed-on.decision", decision(right))
                .and("column.outcome", outcome(right))
                .and("column.reason", Value.ifAny(right.claim().flatMap(Claim::reason), Value::plain)));
        right.lateness().ifPresent(late -> parts.add(new Part.Remark(late, true)));
        parts.add(new Part.Working(Text.of("passed-on.share"), shares.of(viewing.contract())));
        parts.add(
                new Part.Remark(Text.of("passed-on.how", credit.period().from().month()), false));
        if (viewing.staff()) {
            parts.add(nextStep(right));
            parts.add(allHolders(shares));
        } else if (right.claim().isEmpty() && !right.hasLapsedBy(viewing.today())) {
            var answer = new Part.Question.Answer(credit.code(), Text.of("passed-on.we-claim"), newClaim());
            parts.add(new Part.Question(
                    Text.of("passed-on.question", credit.code()), PassedOnFiles.CLAIMS.layout(), List.of(answer)));
        }
        return parts;
    }

    private Part nextStep(Entitlement right) {
        if (credit.notified().isEmpty()) {
            return new Part.Form(Text.of("passed-on.record-notice"), PassedOnFiles.CREDITS.layout(), row.cells(), true);
        }
        Text label = Text.of(right.claim().isPresent() ? "passed-on.record-decision" : "passed-on.record-claim");
        return new Part.Form(
                label,
                PassedOnFiles.CLAIMS.layout(),
                right.row().map(FactRow::cells).orElse(newClaim()),
                right.row().isPresent());
    }

    private Grid allHolders(Shares shares) {
        return Grid.of("passed-on.all-holders", shares.holders())
                .column("column.contract", Value::plain)
                .column(
                        "passed-on.share",
                        contract -> Value.of(shares.of(contract).net()))
                .column("passed-on.claim", contract -> claim(rightOf(contract)))
                .column("passed-on.decision", contract -> decision(rightOf(contract)))
                .column("column.outcome", contract -> outcome(rightOf(contract)))
                .build();
    }

    private Value claim(Entitlement right) {
        if (right.hasLapsedBy(viewing.today())) {
            return new Value.State(Text.of("passed-on.lapsed", right.claimDue().orElseThrow()), Value.Tone.WARNING);
        }
        Optional<LocalDate> claimed = right.claim().map(Claim::claimed);
        return Value.ifAny(right.claimDue().or(() -> claimed), due -> Value.step(claimed, due, viewing.today()));
    }

    private Value decision(Entitlement right) {
        return Value.ifAny(
                right.decisionDue(),
                due -> Value.step(right.decision().map(Claim.Decision::date), due, viewing.today()));
    }

    private static Value outcome(Entitlement right) {
        return Value.ifAny(
                right.decision(),
                decision ->
                        Value.of(Text.of("claim-outcome." + decision.outcome().code())));
    }

    private Entitlement rightOf(String contract) {
        return Entitlement.of(credit, contract, rows, viewing.tariffs());
    }

    private WrittenRow newClaim() {
        return PassedOnFiles.newClaim(credit, viewing.contract(), viewing.today());
    }
}
