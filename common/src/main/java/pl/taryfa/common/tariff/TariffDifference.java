package pl.taryfa.common.tariff;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A value, a clause or a note that one version has otherwise than another. */
public record TariffDifference(Slot slot, Optional<TariffEntry> before, Optional<TariffEntry> after) {

    public static List<TariffDifference> between(
            TariffVersion before, TariffVersion after, List<Parameter> parameters) {
        return Slot.of(parameters).stream()
                .map(slot -> new TariffDifference(slot, slot.in(before), slot.in(after)))
                .filter(difference -> difference.isOfValue() || difference.isOfClause() || difference.isOfNote())
                .toList();
    }

    /** {@code 1.1} and {@code 1.10} are the same value. */
    public boolean isOfValue() {
        return differsIn(entry -> entry.number()
                .map(number -> number.stripTrailingZeros().toPlainString())
                .orElse(entry.value()));
    }

    public boolean isOfClause() {
        return differsIn(TariffEntry::clause);
    }

    public boolean isOfNote() {
        return differsIn(TariffEntry::note);
    }

    /** To two places; empty unless a number other than zero has changed. */
    public Optional<BigDecimal> percent() {
        return before.flatMap(TariffEntry::number)
                .filter(old -> old.signum() != 0 && isOfValue())
                .flatMap(old -> after.flatMap(TariffEntry::number)
                        .map(now -> now.subtract(old).movePointRight(2).divide(old, 2, RoundingMode.HALF_UP)));
    }

    private boolean differsIn(Function<TariffEntry, String> part) {
        return !before.map(part).equals(after.map(part));
    }
}
