package pl.taryfa.common.tariff;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.text.Text;

/**
 * Tells which of a draft's differences look like mistakes.
 *
 * @param others the approved versions, the latest last, against which a value with no predecessor is set
 */
public record Slips(TariffVersion draft, List<TariffVersion> others) {
    private static final int LARGE_CHANGE_PERCENT = 50;
    /** A slip by a power of ten comes on top of a real change, so five times as much is taken for ten. */
    private static final BigDecimal HALF_A_POWER = BigDecimal.valueOf(5);

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    public Optional<Text> in(TariffDifference difference) {
        if (difference.after().isEmpty()) {
            return Optional.of(Text.of("slip.dropped"));
        }
        TariffEntry now = difference.after().get();
        if (!difference.isOfValue() || now.number().isEmpty()) {
            return Optional.empty();
        }
        return difference.before().map(old -> ofChange(old, now)).orElseGet(() -> ofNew(difference.slot(), now));
    }

    /** A note says where a value comes from, and an invoice may print it. */
    private static Optional<Text> ofChange(TariffEntry old, TariffEntry now) {
        boolean oldNote = !now.note().isEmpty() && now.note().equals(old.note());
        return old.number()
                .flatMap(figure -> against(figure, now))
                .or(() -> Optional.of(Text.of("slip.old-note")).filter(unused -> oldNote));
    }

    private Optional<Text> ofNew(Slot slot, TariffEntry now) {
        Optional<BigDecimal> elsewhere = others.stream()
                .flatMap(other -> slot.in(other).flatMap(TariffEntry::number).stream())
                .reduce((earlier, later) -> later);
        if (elsewhere.isPresent()) {
            return against(elsewhere.get(), now);
        }
        return switch (slot.parameter().unit()) {
            case PERCENT -> Optional.of(Text.of("slip.new-discount"));
            case NONE -> byPowerOfTen(medianOf(slot.parameter()), now);
            default -> Optional.empty();
        };
    }

    private BigDecimal medianOf(Parameter table) {
        List<BigDecimal> figures = draft.figures(table).stream().sorted().toList();
        return figures.get(figures.size() / 2);
    }

    private static Optional<Text> against(BigDecimal usual, TariffEntry now) {
        BigDecimal figure = now.number().orElseThrow();
        boolean large = figure.subtract(usual)
                        .abs()
                        .multiply(HUNDRED)
                        .compareTo(usual.multiply(BigDecimal.valueOf(LARGE_CHANGE_PERCENT)))
                > 0;
        if (!large || usual.signum() == 0) {
            return Optional.empty();
        }
        return byPowerOfTen(usual, now)
                .or(() -> Optional.of(
                        figure.signum() == 0
                                ? Text.of("slip.zero")
                                : Text.of("slip.large", usual, LARGE_CHANGE_PERCENT)));
    }

    private static Optional<Text> byPowerOfTen(BigDecimal usual, TariffEntry now) {
        BigDecimal figure = now.number().orElseThrow();
        BigDecimal smaller = usual.min(figure);
        BigDecimal power = BigDecimal.ONE;
        while (smaller.signum() > 0
                && usual.max(figure).compareTo(smaller.multiply(power).multiply(HALF_A_POWER)) >= 0) {
            power = power.multiply(BigDecimal.TEN);
        }
        boolean larger = figure.compareTo(usual) > 0;
        String byPower = larger ? "slip.times-more" : "slip.times-less";
        String key = power.compareTo(HUNDRED) == 0
                ? mistakenUnit(now.parameter().unit(), larger).orElse(byPower)
                : byPower;
        return power.compareTo(BigDecimal.ONE) == 0
                ? Optional.empty()
                : Optional.of(Text.of(key, usual.toPlainString(), power));
    }

    private static Optional<String> mistakenUnit(Unit unit, boolean larger) {
        if (larger) {
            return Optional.of("slip.grosze").filter(unused -> unit.symbol().startsWith(Unit.ZLOTY.symbol()));
        }
        return Optional.ofNullable(Map.of(Unit.GROSZ_PER_KWH_H_PER_HOUR, "slip.zloty", Unit.PERCENT, "slip.fraction")
                .get(unit));
    }
}
