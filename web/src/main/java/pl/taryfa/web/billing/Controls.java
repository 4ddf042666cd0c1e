package pl.taryfa.web.billing;

import static java.util.function.Predicate.not;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.Ledger;

/**
 * The checks that stand between a draft and its issue.
 *
 * @param secondApproval whether someone other than who started the run must approve each draft
 * @param reviewPercent and {@code reviewMinimum}: a draft that differs from last month by more than both is held. With no last
 *     month, a correction is set against what it corrects.
 */
public record Controls(boolean secondApproval, int reviewPercent, Money reviewMinimum) {

    public static final Controls DEFAULT = new Controls(true, 30, Money.of("1000"));

    public Controls withoutSecondApproval() {
        return new Controls(false, reviewPercent, reviewMinimum);
    }

    /** Why a clerk must look at a draft before it goes on; nothing if there is no call to. */
    List<Text> doubtsAbout(Document draft, Ledger lastMonth) {
        if (draft.isToZero()) {
            return draft.correction().orElseThrow().reasonLabels();
        }
        if (!draft.kind().isTaxDocument()) {
            return List.of();
        }
        if (draft.correction().isEmpty() && draft.billed().net().isNegative()) {
            return List.of(Text.of("review.negative"));
        }
        Optional<Money> then = comparable(draft, lastMonth);
        return (then.isPresent() ? sharpChange(draft, then.get()) : sharpCorrection(draft))
                .stream().toList();
    }

    /** Last month's net amount or, for a basic invoice, the basic part of it. */
    private static Optional<Money> comparable(Document draft, Ledger lastMonth) {
        boolean basicOnly = draft.content().isBasicOnly();
        return lastMonth
                .sales()
                .map(last -> basicOnly
                        ? Stage.BASIC.among(last.content().lines())
                        : last.content().lines())
                .filter(not(List::isEmpty))
                .map(lines -> Money.sum(lines, Charge::net));
    }

    /** A small correction of a month that was unusual already passes. */
    private Optional<Text> sharpChange(Document draft, Money then) {
        Money now = draft.content().totals().net();
        boolean sharp = isSharp(now.minus(then), then)
                && (draft.correction().isEmpty() || isSharp(draft.billed().net(), then));
        return sharp ? Optional.of(Text.of("review.sharp-change", now, then, reviewPercent)) : Optional.empty();
    }

    private Optional<Text> sharpCorrection(Document draft) {
        return draft.correction()
                .map(correction -> correction.before().totals().net())
                .filter(billed -> isSharp(draft.billed().net(), billed))
                .map(billed -> Text.of(
                        "review.sharp-correction", draft.content().totals().net(), billed, reviewPercent));
    }

    private boolean isSharp(Money change, Money base) {
        Money size = change.absolute();
        return size.isAbove(reviewMinimum) && size.isAbove(base.absolute().percent(BigDecimal.valueOf(reviewPercent)));
    }
}
