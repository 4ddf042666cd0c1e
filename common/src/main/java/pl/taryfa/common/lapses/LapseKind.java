package pl.taryfa.common.lapses;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** A standard of service in a tariff's list. Its code is the letter of its row. */
public interface LapseKind extends Coded {

    /** True for a delay. */
    boolean isPaidByTheDay();

    Text label();

    /** The tariff's table of the credits for some kinds. */
    static Parameter amounts(LapseKind... kinds) {
        return Parameter.table("service-credit", Unit.ZLOTY, kinds)
                .meaning(Stream.of(kinds).collect(Collectors.toMap(LapseKind::code, LapseKind::label)));
    }
}
