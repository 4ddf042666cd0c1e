package pl.taryfa.common.cases;

import java.time.LocalDate;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.lapses.LapseCredit;

/**
 * A case of any kind, as far as its deadlines and credits depend on it.
 *
 * @param done the day on which a meter was checked or sent to the laboratory, if that came before the answer
 * @param ground of a claim: the letter of its lapse, or the key of its credit
 * @param event the day of what is claimed or, for a second opinion, on which the laboratory's result came
 * @param ownMeter true if the meter is the customer's
 */
public record Complaint(
        String number,
        String contract,
        CaseKind kind,
        LocalDate received,
        Optional<LocalDate> inspectionStarted,
        Optional<LocalDate> inspectionEnded,
        Optional<LocalDate> done,
        Optional<LocalDate> answered,
        Optional<Outcome> outcome,
        Optional<String> subject,
        Optional<String> ground,
        Optional<LocalDate> event,
        boolean ownMeter)
        implements OfContract {

    public boolean isOpen() {
        return answered.isEmpty();
    }

    public boolean isUnderInspection() {
        return inspectionStarted.isPresent() && inspectionEnded.isEmpty();
    }

    public boolean isUpheld() {
        return outcome.filter(Outcome::isUpheld).isPresent();
    }

    public boolean isRefused() {
        return outcome.equals(Optional.of(Outcome.REFUSED));
    }

    /** The meter's own clocks run only for one that the operator owns. */
    public Duty duty() {
        return switch (kind) {
            case METER_CHECK -> ownMeter ? Duty.ANSWER : Duty.METER_CHECK;
            case LABORATORY -> ownMeter ? Duty.ANSWER : Duty.LABORATORY;
            case CREDIT_CLAIM -> Duty.CLAIM_DECISION;
            default -> Duty.ANSWER;
        };
    }

    /** True if its duty had not been met by the end of a day. */
    public boolean isAwaitedAfter(LocalDate day) {
        return met().map(day::isBefore).orElse(true);
    }

    /** The day on which its duty was met. */
    Optional<LocalDate> met() {
        return duty() == Duty.ANSWER ? answered : done.or(() -> answered);
    }

    /** All on which it can earn a credit. A restriction can go on after the claim for it has been answered. */
    GasPeriod days() {
        GasDay last = answered.filter(day -> kind != CaseKind.CREDIT_CLAIM)
                .map(GasDay::new)
                .orElse(GasPeriod.ALWAYS.to());
        return new GasPeriod(new GasDay(event.orElse(received)), last);
    }

    /** True if it claims the same as another that is open or was upheld. */
    public boolean repeats(Complaint other) {
        return kind.isClaim()
                && !other.number.equals(number)
                && (other.isOpen() || other.isUpheld())
                && other.contract.equals(contract)
                && other.ground.equals(ground)
                && other.event.equals(event);
    }

    /** True if it is a claim for this credit. */
    public boolean claims(Subject credit) {
        return kind == CaseKind.CREDIT_CLAIM
                ? ground.equals(Optional.of(Withheld.groundOf(credit)))
                : kind == CaseKind.CLAIM && earns(credit);
    }

    /** True for a credit that is billed under its number. */
    public boolean earns(Subject credit) {
        return credit.type().equals(LapseCredit.TYPE) && credit.reference().equals(number);
    }
}
