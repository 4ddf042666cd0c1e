package pl.taryfa.regasification.fuel;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.days.DayFiles;
import pl.taryfa.regasification.tariff.Clause;
import pl.taryfa.regasification.tariff.Terminal;

/**
 * A fuel-gas settlement by payment, billed in the month in which the user chose it. A shortage goes on the operator's
 * invoice (4.3.3.2), and a surplus on a statement for the user to invoice (4.3.3.1).
 */
public final class FuelCharge {
    private static final String CODE = "fuel-gas-settlement";

    private FuelCharge() {}

    public static ContractCharges of(ContractFacts facts) {
        return facts.each(
                FuelFiles.SETTLEMENTS,
                settlement -> settlement
                        .paymentDay()
                        .filter(facts.month().period()::contains)
                        .map(day -> payment(new FuelYear(settlement.year(), facts.rows()), day, facts))
                        .orElse(ContractCharges.NONE));
    }

    /** Names the next step in settling the year before. */
    public static ContractCharges reminder(ContractFacts facts) {
        int last = facts.month().yearMonth().getYear() - 1;
        if (facts.rows().of(facts.contract(), DayFiles.DAYS, GasPeriod.ofYear(last)).stream()
                .noneMatch(day -> day.unloaded() > 0)) {
            return ContractCharges.NONE;
        }
        return FuelDeadlines.of(last, facts.tariffs())
                .flatMap(due -> nextStep(
                        new FuelAccount(new FuelYear(last, facts.rows()), facts.contract(), facts.prices()), due))
                .map(ContractCharges::warning)
                .orElse(ContractCharges.NONE);
    }

    private static ContractCharges payment(FuelYear year, GasDay day, ContractFacts facts) {
        if (!year.users().contains(facts.contract())) {
            return ContractCharges.warning(Text.of("lng-fuel.no-cargo", year.year()));
        }
        if (year.obstacle().isPresent()) {
            return ContractCharges.hold(year.obstacle().get());
        }
        var account = new FuelAccount(year, facts.contract(), facts.prices());
        if (account.outstanding() == 0) {
            return ContractCharges.NONE;
        }
        return account.canBePaidFor()
                ? ContractCharges.of(List.of(line(account, day, facts.tariffs().on(day))))
                : ContractCharges.warning(Text.of("lng-fuel.surplus-in-kind", year.year()));
    }

    private static Charge line(FuelAccount account, GasDay day, TariffVersion tariff) {
        boolean shortage = account.outstanding() > 0;
        var type = new ChargeType(CODE, shortage ? Stage.SECOND : Stage.PURCHASE);
        return new Charge(
                new Subject(
                        type, Terminal.PLACE, Integer.toString(account.year().year()), day.period()),
                Clause.cite(tariff, List.of(shortage ? Clause.FUEL_SHORTAGE : Clause.FUEL_SURPLUS)),
                account.value(),
                shortage ? Terminal.FUEL_SHORTAGE : Terminal.FUEL_SURPLUS,
                Quantity.mwhOf(Math.abs(account.outstanding())));
    }

    private static Optional<Text> nextStep(FuelAccount account, FuelDeadlines due) {
        FuelYear year = account.year();

        Optional<FuelSettlement> notified = account.settlement();
        if (notified.isEmpty()) {
            return Optional.of(Text.of("lng-fuel.notice-due", year.year(), due.notice()));
        }
        if (account.isKnown() && account.outstanding() == 0) {
            return Optional.empty();
        }
        FuelSettlement settlement = notified.get();
        if (settlement.choice().isEmpty()) {
            return Optional.of(Text.of("lng-fuel.choice-due", year.year(), due.choice(settlement)));
        }
        return settlement.paymentDay().isEmpty() || (account.isKnown() && !account.canBePaidFor())
                ? Optional.of(Text.of("lng-fuel.handover-due", year.year(), due.handover()))
                : Optional.empty();
    }
}
