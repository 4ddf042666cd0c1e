package pl.taryfa.web.credits;

import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** How far a credit has come. */
public enum CreditState implements Coded {
    TO_CLAIM(Value.Tone.WARNING),
    CLAIMED(Value.Tone.OPEN),
    /** Each further day of delay adds to it. */
    GROWING(Value.Tone.WARNING),
    OWED(Value.Tone.OPEN),
    GRANTED(Value.Tone.OPEN),
    PAID(Value.Tone.MET),
    /** Documents have paid more or less than is now due. */
    TO_CORRECT(Value.Tone.WARNING),
    REFUSED(Value.Tone.NEUTRAL),
    LAPSED(Value.Tone.NEUTRAL),
    TAKEN_BACK(Value.Tone.NEUTRAL);

    private final Value.Tone tone;

    CreditState(Value.Tone tone) {
        this.tone = tone;
    }

    static CreditState of(Withheld.Standing standing) {
        return switch (standing) {
            case TO_CLAIM -> TO_CLAIM;
            case CLAIMED -> CLAIMED;
            case REFUSED -> REFUSED;
            case LAPSED -> LAPSED;
        };
    }

    public Value standing() {
        return new Value.State(Text.of("credit-state." + code()), tone);
    }

    public boolean awaitsDocument() {
        return this == OWED || this == GRANTED || this == TO_CORRECT;
    }
}
