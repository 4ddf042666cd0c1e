package pl.taryfa.storage.passedon;

import static java.util.Comparator.naturalOrder;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.Deadlines;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/**
 * One contract's right to its share of a received credit, and the deadlines on the way to it (7.3.2-3).
 *
 * @param tariff that of the restriction's last day
 */
public record Entitlement(ReceivedCredit credit, Optional<FactRow<Claim>> row, TariffVersion tariff) {

    private enum Step implements Coded {
        NOTICE,
        CLAIM,
        DECISION
    }

    public static final Parameter DAYS = Parameter.count("passed-on-days", Unit.DAY, Step.values());

    public static Entitlement of(ReceivedCredit credit, String contract, FactRows rows, TariffSchedule tariffs) {
        Optional<FactRow<Claim>> row = rows.standing(PassedOnFiles.CLAIMS).stream()
                .filter(claim -> claim.fact().credit().equals(credit.code())
                        && claim.fact().contract().equals(contract))
                .findFirst();
        return new Entitlement(credit, row, tariffs.on(credit.period().to()));
    }

    public Optional<Claim> claim() {
        return row.map(FactRow::fact);
    }

    public Optional<Claim.Decision> decision() {
        return claim().flatMap(Claim::decision);
    }

    public LocalDate noticeDue() {
        return after(credit.received(), Step.NOTICE);
    }

    /** Empty until the customer has been told. */
    public Optional<LocalDate> claimDue() {
        return Stream.concat(claim().flatMap(Claim::informed).stream(), credit.notified().stream())
                .max(naturalOrder())
                .map(told -> after(told, Step.CLAIM));
    }

    public Optional<LocalDate> decisionDue() {
        return claim().map(claim -> after(claim.claimed(), Step.DECISION));
    }

    /** True if the claim came too late or, with none, if one today would. */
    public boolean hasLapsedBy(LocalDate today) {
        return claimDue()
                .filter(claim().map(Claim::claimed).orElse(today)::isAfter)
                .isPresent();
    }

    /** Says so if the claim came too late. */
    public Optional<Text> lateness() {
        return claim().filter(claim -> hasLapsedBy(claim.claimed()))
                .map(claim -> Text.of(
                        "storage-claim.lapsed", credit.code(), claimDue().orElseThrow()));
    }

    /** A claim that came too late needs no decision. */
    Stream<Deadline> deadlines(String contract) {
        Optional<LocalDate> claimed = claim().map(Claim::claimed);
        return Stream.of(
                        Optional.of(deadline(contract, Step.NOTICE, noticeDue(), credit.notified())),
                        claimDue().map(due -> deadline(contract, Step.CLAIM, due, claimed)),
                        decisionDue()
                                .filter(due -> lateness().isEmpty())
                                .map(due -> deadline(
                                        contract, Step.DECISION, due, decision().map(Claim.Decision::date))))
                .flatMap(Optional::stream);
    }

    private Deadline deadline(String contract, Step step, LocalDate due, Optional<LocalDate> met) {
        return new Deadline(
                contract,
                credit.code(),
                Text.of("duty.passed-on-" + step.code()),
                step == Step.CLAIM ? Deadline.Side.CUSTOMER : Deadline.Side.OPERATOR,
                tariff.cite(DAYS, List.of(step)),
                due,
                met,
                PassedOnCredit.VIEW,
                step == Step.CLAIM);
    }

    private LocalDate after(LocalDate event, Step step) {
        return Deadlines.after(event, tariff.count(DAYS, step));
    }
}
