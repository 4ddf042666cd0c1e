package pl.taryfa.common.cases;

import static java.util.stream.Collectors.toMap;

import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** Something that a tariff gives a number of days for. */
public enum Duty implements Coded {
    ANSWER,
    METER_CHECK,
    LABORATORY,
    /** The customer's, from the laboratory's result. */
    SECOND_OPINION,
    CLAIM_DECISION,
    /** Counted back from the break's first day. */
    BREAK_NOTICE,
    PRESSURE_NOTICE;

    /** A tariff's table of days for some duties. It is optional since an uploaded tariff may be older than the table. */
    public static Parameter days(Duty... duties) {
        return Parameter.count("duty-days", Unit.DAY, duties)
                .asOptional()
                .meaning(Stream.of(duties).collect(toMap(Duty::code, Duty::label)));
    }

    public Text label() {
        return Text.of("duty." + code());
    }
}
