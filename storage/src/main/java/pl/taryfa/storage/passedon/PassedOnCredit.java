package pl.taryfa.storage.passedon;

import java.util.List;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.orders.OrdersFile;
import pl.taryfa.storage.tariff.Clause;
import pl.taryfa.storage.tariff.Positions;
import pl.taryfa.storage.tariff.StorageTariff;

/** A contract's share of a received credit, once it has claimed it in time and the claim is upheld (7.3). */
public final class PassedOnCredit {
    /** The code of the page on which it is claimed and decided. */
    public static final String VIEW = "passed-on";

    public static final ChargeType TYPE = new ChargeType("passed-on-credit", Stage.SECOND);

    private PassedOnCredit() {}

    public static ContractCharges of(ContractFacts facts) {
        if (facts.inMonth(OrdersFile.FILE).isEmpty()) {
            return ContractCharges.NONE;
        }
        return ContractCharges.joining(facts.rows().during(facts.month().period(), PassedOnFiles.CREDITS).stream()
                .map(credit -> of(credit, facts))
                .toList());
    }

    /** For each holder of each credit: the notice, the claim and the decision, as far as they have come up. */
    public static List<Deadline> deadlines(FactRows rows, TariffSchedule tariffs) {
        return rows.all(PassedOnFiles.CREDITS).stream()
                .filter(credit -> credit.period().days().stream()
                        .allMatch(day -> tariffs.find(day).isPresent()))
                .flatMap(credit -> new Shares(credit, rows, tariffs)
                        .holders().stream()
                                .flatMap(contract -> Entitlement.of(credit, contract, rows, tariffs)
                                        .deadlines(contract)))
                .toList();
    }

    private static ContractCharges of(ReceivedCredit credit, ContractFacts facts) {
        var shares = new Shares(credit, facts.rows(), facts.tariffs());
        Entitlement right = Entitlement.of(credit, facts.contract(), facts.rows(), facts.tariffs());
        if (!shares.holders().contains(facts.contract())) {
            return right.claim().isEmpty()
                    ? ContractCharges.NONE
                    : ContractCharges.warning(Text.of("storage-claim.no-share", credit.code()));
        }
        if (right.claim().isEmpty()) {
            return credit.notified().isPresent()
                    ? ContractCharges.withholding(withheld(
                            line(right, shares, facts.contract()),
                            Withheld.Standing.TO_CLAIM,
                            Text.of("storage-claim.invited", right.claimDue().orElseThrow())))
                    : ContractCharges.warning(Text.of("storage-claim.notice-due", credit.code(), right.noticeDue()));
        }
        return onClaim(right, right.claim().get(), shares);
    }

    private static ContractCharges onClaim(Entitlement right, Claim claim, Shares shares) {
        Charge line = line(right, shares, claim.contract());
        if (right.lateness().isPresent()) {
            return ContractCharges.warningOf(
                    withheld(line, Withheld.Standing.LAPSED, right.lateness().get()));
        }
        if (claim.decision().isEmpty()) {
            return ContractCharges.warningOf(withheld(
                    line,
                    Withheld.Standing.CLAIMED,
                    Text.of(
                            "storage-claim.decision-due",
                            claim.credit(),
                            right.decisionDue().orElseThrow())));
        }
        return claim.decision().get().outcome() == Claim.Outcome.UPHELD
                ? ContractCharges.of(List.of(line))
                : ContractCharges.withholding(withheld(
                        line,
                        Withheld.Standing.REFUSED,
                        Text.of("note.reason", claim.reason().orElseThrow())));
    }

    private static Withheld withheld(Charge line, Withheld.Standing standing, Text reason) {
        return new Withheld(line.subject(), standing, reason, List.of(line), VIEW);
    }

    private static Charge line(Entitlement right, Shares shares, String contract) {
        ReceivedCredit credit = right.credit();

        return new Charge(
                new Subject(TYPE, credit.facility().place(), credit.code(), credit.period()),
                new StorageTariff(right.tariff())
                        .cite(
                                shares.isCutByShutdown()
                                        ? List.of(Clause.PASSED_ON, Clause.PASSED_ON_SHUTDOWN)
                                        : List.of(Clause.PASSED_ON)),
                shares.of(contract),
                Positions.PASSED_ON_CREDIT,
                Quantity.ONE_ITEM);
    }
}
