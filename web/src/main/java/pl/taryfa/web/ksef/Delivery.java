package pl.taryfa.web.ksef;

import java.time.LocalDate;
import java.util.Optional;
import pl.taryfa.common.calendar.Deadlines;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.ksef.client.KsefClient.Session;

/**
 * A tax document and where it stands with KSeF.
 *
 * @param corrected the number of the invoice that it corrects
 * @param session the one that it was last put in; empty if it was never sent, or its number was typed in
 * @param hash of its XML, in Base64
 */
record Delivery(
        long id,
        String number,
        ActivityKind activity,
        String nip,
        GasMonth month,
        String contract,
        String buyerName,
        LocalDate issueDate,
        Optional<String> corrected,
        State state,
        boolean declaredOffline,
        Optional<Session> session,
        boolean closed,
        int mishaps,
        Optional<Text> cause,
        Optional<String> correctsHash,
        String hash,
        String qrAddress,
        Optional<KsefNumber> ksefNumber,
        boolean hasReceipt) {
    enum State implements Coded {
        REJECTED,
        WAITING,
        /** In a session whose result is not known yet. It may or may not have arrived. */
        SENT,
        /** Issued while KSeF was off, with nothing recorded since. */
        UNSENT,
        ACCEPTED,
        /** A clerk has said that it was issued outside KSeF and will get no number. */
        OUTSIDE,
        /** Rejected and taken back, or the correction that took it back. */
        ANNULLED
    }

    public boolean isOnItsWay() {
        return state == State.WAITING || state == State.SENT || state == State.REJECTED;
    }

    /** KSeF takes any invoice that arrives after its date of issue for an offline one. */
    public boolean isOfflineOn(LocalDate today) {
        return declaredOffline
                || ksefNumber.map(KsefNumber::acceptedOn).orElse(today).isAfter(issueDate);
    }

    /** The next business day, by which an offline invoice must be sent. */
    public LocalDate deadline() {
        return Deadlines.after(issueDate, 1);
    }

    public Value standingOn(LocalDate today) {
        if ((state == State.WAITING || state == State.SENT) && isOfflineOn(today)) {
            return today.isAfter(deadline())
                    ? new Value.State(Text.of("ksef.offline-overdue", deadline()), Value.Tone.OVERDUE)
                    : new Value.State(Text.of("ksef.offline-due", deadline()), Value.Tone.WARNING);
        }
        Value.Tone tone = switch (state) {
            case REJECTED -> Value.Tone.OVERDUE;
            case WAITING, SENT -> Value.Tone.OPEN;
            case ACCEPTED -> Value.Tone.MET;
            case UNSENT, OUTSIDE, ANNULLED -> Value.Tone.NEUTRAL;
        };
        return new Value.State(Text.of("ksef-state." + state.code()), tone);
    }

    public boolean canBeSent() {
        return state == State.UNSENT || state == State.REJECTED || state == State.OUTSIDE;
    }

    /** Not while a session may still accept it, nor once KSeF itself has given its number. */
    public boolean canBeRecorded() {
        return canBeSent() || state == State.WAITING || (state == State.ACCEPTED && session.isEmpty());
    }

    public boolean isRejected() {
        return state == State.REJECTED;
    }

    String page() {
        return "/office/invoices/%d/ksef".formatted(id);
    }
}
