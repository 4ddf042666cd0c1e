package pl.taryfa.common.cases;

import static java.util.function.Predicate.not;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.lapses.LapseKind;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;

/** What one activity's tariff promises its customers by way of service, and pays when it falls short. */
public interface Standards {

    /** A test that has been made. */
    record Test(Complaint request, LocalDate day, Money cost, boolean faultFound) {}

    /** The tariff's table of days, by {@link Duty}. */
    Parameter days();

    List<LapseKind> lapses();

    /** The lapse that missing a duty is or, for a second opinion, that preventing it is. Empty if that earns nothing. */
    Optional<LapseKind> lapseOf(Duty duty);

    /** The credit for a lapse, on days under one version of the tariff. */
    Charge credit(String reference, LapseKind kind, TariffSchedule.Part part);

    List<CaseKind> caseKinds();

    /** The clause that says who pays for one of its kinds of test. */
    default Optional<Citation> testClause(CaseKind kind, TariffVersion tariff) {
        return Optional.empty();
    }

    /** The row by which a test is charged for, or shown to be free. */
    default Optional<LaidOut> feeFor(Test test) {
        return Optional.empty();
    }

    default boolean has(Duty duty) {
        return days().keys().contains(duty.code());
    }

    /** A delay needs no claim. */
    default List<LapseKind> claimable() {
        return lapses().stream().filter(not(LapseKind::isPaidByTheDay)).toList();
    }

    default Optional<LapseKind> claimable(String letter) {
        return claimable().stream()
                .filter(kind -> kind.code().equalsIgnoreCase(letter))
                .findFirst();
    }
}
