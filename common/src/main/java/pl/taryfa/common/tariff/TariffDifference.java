package pl.taryfa.common.tariff;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.text.Text;

/** A value or a clause that one version has otherwise than another. */
public record TariffDifference(Slot slot, Optional<TariffEntry> before, Optional<TariffEntry> after) {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal LARGE_CHANGE_PERCENT = BigDecimal.valueOf(50);
    /** A slip by a power of ten comes on top of a real change, so five times as much is taken for ten. */
    private static final BigDecimal HALF_A_POWER = BigDecimal.valueOf(5);

    public static List<TariffDifference> between(
            TariffVersion before, TariffVersion after, List<Parameter> parameters) {
        return Slot.of(parameters).stream()
                .map(slot -> new TariffDifference(slot, slot.in(before), slot.in(after)))
                .filter(difference -> difference.isOfValue() || difference.isOfClause())
                .toList();
    }

    /** {@code 1.1} and {@code 1.10} are the same value. */
    public boolean isOfValue() {
        return !before.map(TariffDifference::meaning).equals(after.map(TariffDifference::meaning));
    }

    public boolean isOfClause() {
        return !before.map(TariffEntry::clause).equals(after.map(TariffEntry::clause));
    }

    /** To two places; empty unless a number other than zero has changed. */
    public Optional<BigDecimal> percent() {
        return figureOf(before)
                .filter(old -> isOfValue())
                .flatMap(old -> after.flatMap(TariffEntry::number)
                        .map(now -> now.subtract(old).multiply(HUNDRED).divide(old, 2, RoundingMode.HALF_UP)));
    }

    /** Why it looks like a mistake, if it does. */
    public Optional<Text> slip() {
        if (after.isEmpty()) {
            return Optional.of(Text.of("slip.dropped"));
        }
        Optional<BigDecimal> large = percent().filter(percent -> percent.abs().compareTo(LARGE_CHANGE_PERCENT) > 0);
        return large.map(percent -> figureOf(after)
                        .map(now -> slipTo(figureOf(before).orElseThrow(), now))
                        .orElse(Text.of("slip.zero")))
                .or(this::oldNote);
    }

    /** A note says where a value comes from, and an invoice may print it. */
    private Optional<Text> oldNote() {
        return before.map(TariffEntry::note)
                .filter(note -> !note.isEmpty()
                        && isOfValue()
                        && note.equals(after.orElseThrow().note()))
                .map(note -> Text.of("slip.old-note"));
    }

    private Text slipTo(BigDecimal old, BigDecimal now) {
        boolean larger = now.compareTo(old) > 0;
        BigDecimal times = old.max(now).divide(old.min(now), MathContext.DECIMAL64);
        BigDecimal powerOfTen = BigDecimal.ONE;
        while (times.compareTo(powerOfTen.multiply(HALF_A_POWER)) >= 0) {
            powerOfTen = powerOfTen.multiply(BigDecimal.TEN);
        }
        if (powerOfTen.compareTo(BigDecimal.ONE) == 0) {
            return Text.of("slip.large", LARGE_CHANGE_PERCENT);
        }
        Text byPower = Text.of(larger ? "slip.times-more" : "slip.times-less", powerOfTen);
        return powerOfTen.compareTo(HUNDRED) == 0 ? mistakenUnit(larger).orElse(byPower) : byPower;
    }

    private Optional<Text> mistakenUnit(boolean larger) {
        Unit unit = slot.parameter().unit();
        if (larger) {
            return unit.symbol().startsWith(Unit.ZLOTY.symbol())
                    ? Optional.of(Text.of("slip.grosze"))
                    : Optional.empty();
        }
        return Optional.ofNullable(
                Map.of(Unit.GROSZ_PER_KWH_H_PER_HOUR, Text.of("slip.zloty"), Unit.PERCENT, Text.of("slip.fraction"))
                        .get(unit));
    }

    private static Optional<BigDecimal> figureOf(Optional<TariffEntry> entry) {
        return entry.flatMap(TariffEntry::number).filter(number -> number.signum() != 0);
    }

    private static String meaning(TariffEntry entry) {
        return entry.number()
                .map(number -> number.stripTrailingZeros().toPlainString())
                .orElse(entry.value());
    }
}
