package pl.taryfa.common.calculation;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;

/** Money and the working that gave it. Rules get one only from {@link Calculation#toAmount}. */
public record Amount(Money net, Explanation explanation) {
    public Amount noting(Text note) {
        List<Text> notes =
                Stream.concat(explanation.notes().stream(), Stream.of(note)).toList();
        return new Amount(net, new Explanation(explanation.steps(), explanation.inputs(), notes));
    }
}
