package pl.taryfa.storage.passedon;

import static java.util.Comparator.naturalOrder;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.Deadlines;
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

    private LocalDate after(LocalDate event, Step step) {
        return Deadlines.after(event, tariff.count(DAYS, step));
    }
}
