package pl.taryfa.web.orders;

import java.util.List;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

public enum OrderState implements Coded {
    /** A resale that its buyer has yet to agree to. */
    OFFERED(Value.Tone.WARNING),
    SUBMITTED(Value.Tone.OPEN),
    ACCEPTED(Value.Tone.MET),
    ACCEPTED_IN_PART(Value.Tone.MET),
    REJECTED(Value.Tone.OVERDUE),
    WITHDRAWN(Value.Tone.OVERDUE),
    /** By a resale's buyer. */
    DECLINED(Value.Tone.OVERDUE);

    static final List<OrderState> OPEN = List.of(OFFERED, SUBMITTED);

    private final Value.Tone tone;

    OrderState(Value.Tone tone) {
        this.tone = tone;
    }

    public boolean isOpen() {
        return OPEN.contains(this);
    }

    public Value.State standing() {
        return new Value.State(Text.of("order-state." + code()), tone);
    }
}
