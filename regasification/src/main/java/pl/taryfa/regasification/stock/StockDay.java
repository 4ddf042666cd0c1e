package pl.taryfa.regasification.stock;

import java.math.BigDecimal;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.regasification.days.TerminalDay;

/**
 * One day of a stock ledger, in kWh.
 *
 * @param deduction empty if there was a cargo and no WZL for it
 * @param sendOut empty if it is missing
 * @param handedOver fuel gas settled in kind: what the user collected, less what it supplied
 * @param book the day before's stock moved by the day's flows
 * @param extraStorage what was ordered on top of the programme
 */
public record StockDay(
        GasDay day,
        Optional<TerminalDay> row,
        Optional<Long> deduction,
        Optional<Long> sendOut,
        long loaded,
        long handedOver,
        Balance book,
        BigDecimal extraStorage) {

    public long unloaded() {
        return row.map(TerminalDay::unloaded).orElse(0L);
    }

    public Optional<Long> stated() {
        return row.flatMap(TerminalDay::stock);
    }

    /** At the day's end. What the terminal states prevails over the book. */
    public Balance closing() {
        return stated().map(Balance::of).orElse(book);
    }

    public Optional<Long> least() {
        return row.flatMap(TerminalDay::least);
    }

    public Optional<Long> most() {
        return row.flatMap(TerminalDay::most);
    }

    /** The most that can be held at no charge. */
    public Optional<BigDecimal> ceiling() {
        return most().map(most -> extraStorage.add(BigDecimal.valueOf(most)));
    }

    /** Empty unless the stock is known to be above the ceiling. */
    public Optional<BigDecimal> excess() {
        return closing()
                .kwh()
                .flatMap(stock -> ceiling().map(BigDecimal.valueOf(stock)::subtract))
                .filter(excess -> excess.signum() > 0);
    }

    public boolean isUnderMinimum() {
        return least().flatMap(least -> closing().kwh().filter(stock -> stock < least))
                .isPresent();
    }

    /** More has gone out than the ledger knows of, so a cargo or an opening stock is missing. */
    boolean isBelowZero() {
        return closing().kwh().filter(stock -> stock < 0).isPresent();
    }
}
