package pl.taryfa.web.bank;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.contracts.Operator;

/**
 * Whose bank account a statement is of.
 *
 * @param chosen the seller that the clerk has named, which counts only for an account that is no operator's
 * @param own the clerk's activities
 */
record OwnAccounts(Collection<Operator> operators, Optional<ActivityKind> chosen, Set<ActivityKind> own) {
    /** An entry that names no account is on the chosen seller's. */
    Booking completed(Booking booking) {
        return booking.account().isEmpty()
                ? booking.on(chosenSeller()
                        .orElseThrow(() -> new Refusal("bank.choose-seller"))
                        .iban())
                : booking;
    }

    /** Throws a {@link Refusal} if there are none, or the clerk lacks the rights to one. */
    Set<ActivityKind> usersOf(String account) {
        Set<ActivityKind> known = operators.stream()
                .filter(operator -> operator.iban().equals(account))
                .map(Operator::activity)
                .collect(toSet());
        Set<ActivityKind> users = known.isEmpty()
                ? Set.of(chosenSeller()
                        .orElseThrow(() -> new Refusal("bank.unknown-account", Cells.quoted(account)))
                        .activity())
                : known;
        if (!own.containsAll(users)) {
            throw new Refusal("bank.others-account", Cells.quoted(account));
        }
        return users;
    }

    private Optional<Operator> chosenSeller() {
        return operators.stream()
                .filter(operator -> chosen.equals(Optional.of(operator.activity())))
                .findFirst();
    }
}
