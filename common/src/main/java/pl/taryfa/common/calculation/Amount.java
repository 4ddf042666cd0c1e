package pl.taryfa.common.calculation;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;

/** Money and the working that gave it. Rules get one only from {@link Calculation#toAmount}. */
public record Amount(Money net, Explanation explanation) {

    private static final Symbol FEE_LEFT = Symbol.of("O_left", "symbol.fee-left");

    public Amount noting(Text note) {
        return new Amount(
                net,
                new Explanation(explanation.steps(), explanation.inputs(), joined(explanation.notes(), List.of(note))));
    }

    /** A credit that would pass what is left of the fee that it lowers gets one more step, which stops it there. */
    public Amount creditingAtMost(Money feeLeft) {
        if (!net.negated().isAbove(feeLeft)) {
            return this;
        }
        Explanation.Step whole = explanation.steps().get(0);
        Amount limited = Calculation.of(new Symbol(whole.symbol(), whole.meaning()), net)
                .absolute()
                .atMost(Calculation.of(FEE_LEFT, feeLeft))
                .negated()
                .toAmount(Symbol.of("B_lim", "symbol.limited-credit"), List.of(Text.of("note.fee-at-nil")));
        Explanation last = limited.explanation;
        return new Amount(
                limited.net,
                new Explanation(
                        joined(last.steps(), explanation.steps()),
                        joined(explanation.inputs(), last.inputs()),
                        joined(explanation.notes(), last.notes())));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
