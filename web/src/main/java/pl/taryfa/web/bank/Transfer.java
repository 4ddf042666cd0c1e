package pl.taryfa.web.bank;

import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.payments.CustomerAccount;
import pl.taryfa.web.payments.Receivable;

/**
 * A booking once it is loaded.
 *
 * @param activities those that use its bank account
 * @param owner the customer's account that it is on; empty until it is matched
 * @param unused what has not been set against anything, with the booking's sign
 */
record Transfer(
        long id,
        long statementId,
        boolean fromMt940,
        Set<ActivityKind> activities,
        Booking booking,
        Optional<CustomerAccount> owner,
        boolean setAside,
        Optional<Match.Clue> clue,
        Money unused) {
    enum State implements Coded {
        UNMATCHED,
        ON_ACCOUNT,
        MATCHED,
        SET_ASIDE
    }

    public State state() {
        if (owner.isEmpty()) {
            return setAside ? State.SET_ASIDE : State.UNMATCHED;
        }
        return unused.isZero() ? State.MATCHED : State.ON_ACCOUNT;
    }

    public Value standing() {
        Value.Tone tone = switch (state()) {
            case UNMATCHED -> Value.Tone.WARNING;
            case ON_ACCOUNT -> Value.Tone.OPEN;
            case MATCHED -> Value.Tone.MET;
            case SET_ASIDE -> Value.Tone.NEUTRAL;
        };
        return new Value.State(Text.of("transfer-state." + state().code()), tone);
    }

    public boolean isUntouched() {
        return unused.equals(booking.amount());
    }

    Receivable.Ref ref() {
        return new Receivable.Ref(Receivable.Kind.TRANSFER, id);
    }

    String page() {
        return "/office/payments/bank/" + id;
    }
}
