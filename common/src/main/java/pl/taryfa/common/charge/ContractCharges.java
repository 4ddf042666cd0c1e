package pl.taryfa.common.charge;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;

/**
 * What one contract owes for one month, under one rule or under all. Lines of 0.00 are left out.
 *
 * @param holds the data that the second stage waits for; its lines are provisional until there is none
 * @param withheld the credits that are refused, or wait for a claim or its decision
 * @param doubts the amounts that may not be due, whether or not a clerk has decided on them
 */
public record ContractCharges(
        List<Charge> charges,
        List<Text> warnings,
        List<Text> holds,
        Optional<UnderchargeLimit> limit,
        List<Withheld> withheld,
        List<Doubt> doubts) {

    public static final ContractCharges NONE = of(List.of());

    public ContractCharges {
        charges = charges.stream().filter(charge -> !charge.net().isZero()).toList();
        warnings = warnings.stream().distinct().toList();
        holds = holds.stream().distinct().toList();
    }

    public ContractCharges(
            List<Charge> charges, List<Text> warnings, List<Text> holds, Optional<UnderchargeLimit> limit) {
        this(charges, warnings, holds, limit, List.of());
    }

    public ContractCharges(
            List<Charge> charges,
            List<Text> warnings,
            List<Text> holds,
            Optional<UnderchargeLimit> limit,
            List<Withheld> withheld) {
        this(charges, warnings, holds, limit, withheld, List.of());
    }

    public static ContractCharges withholding(Withheld credit) {
        return new ContractCharges(List.of(), List.of(), List.of(), Optional.empty(), List.of(credit));
    }

    /** The same, with its reason as a warning too. */
    public static ContractCharges warningOf(Withheld credit) {
        return warning(credit.reason()).and(withholding(credit));
    }

    public static ContractCharges of(List<Charge> charges) {
        return new ContractCharges(charges, List.of(), List.of(), Optional.empty());
    }

    public static ContractCharges warning(Text warning) {
        return new ContractCharges(List.of(), List.of(warning), List.of(), Optional.empty());
    }

    public static ContractCharges warnings(List<Text> warnings) {
        return new ContractCharges(List.of(), warnings, List.of(), Optional.empty());
    }

    public static ContractCharges hold(Text awaited) {
        return new ContractCharges(List.of(), List.of(), List.of(awaited), Optional.empty());
    }

    public static ContractCharges limitedBy(UnderchargeLimit limit) {
        return new ContractCharges(List.of(), List.of(), List.of(), Optional.of(limit));
    }

    /** The outcomes of several rules as one, with the lines in the order of their places. */
    public static ContractCharges joining(List<ContractCharges> parts) {
        return new ContractCharges(
                parts.stream()
                        .flatMap(part -> part.charges.stream())
                        .sorted(comparing(line -> line.subject().place().code()))
                        .toList(),
                parts.stream().flatMap(part -> part.warnings.stream()).toList(),
                parts.stream().flatMap(part -> part.holds.stream()).toList(),
                parts.stream().flatMap(part -> part.limit.stream()).findFirst(),
                parts.stream().flatMap(part -> part.withheld.stream()).toList(),
                parts.stream().flatMap(part -> part.doubts.stream()).toList());
    }

    public ContractCharges and(ContractCharges other) {
        return joining(List.of(this, other));
    }

    /** The same remarks, with other lines. */
    public ContractCharges withCharges(List<Charge> others) {
        return new ContractCharges(others, warnings, holds, limit, withheld, doubts);
    }

    /**
     * A fee can fall to nil and no further. Some of the lines are credits on one fee: in their order they take what is
     * left of it, and one that would take more stops there.
     */
    public ContractCharges limitedTo(Money fee, Predicate<Charge> lowersIt) {
        List<Charge> lines = new ArrayList<>();
        Money left = fee.isNegative() ? Money.ZERO : fee;
        for (Charge line : charges) {
            Charge limited = lowersIt.test(line) ? line.creditingAtMost(left) : line;
            left = lowersIt.test(line) ? left.plus(limited.net()) : left;
            lines.add(limited);
        }
        return withCharges(lines);
    }
}
