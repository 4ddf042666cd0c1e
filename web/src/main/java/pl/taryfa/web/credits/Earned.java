package pl.taryfa.web.credits;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.money.Money;

/**
 * What the rules make of one credit today.
 *
 * @param lines what it is or, if it is withheld, would be
 * @param growing true for a delay that goes on
 */
record Earned(String contract, Subject subject, List<Charge> lines, Optional<Withheld> withheld, boolean growing) {
    static Stream<Earned> among(ContractCharges priced, String contract, Predicate<Subject> growing) {
        return Stream.concat(
                priced.charges().stream()
                        .filter(line -> line.subject().type().isCredit())
                        .map(line -> new Earned(
                                contract,
                                line.subject(),
                                List.of(line),
                                Optional.empty(),
                                growing.test(line.subject()))),
                priced.withheld().stream()
                        .map(credit ->
                                new Earned(contract, credit.subject(), credit.lines(), Optional.of(credit), false)));
    }

    Money worth() {
        return Money.sum(lines, Charge::net).negated();
    }
}
