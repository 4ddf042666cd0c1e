package pl.taryfa.regasification.stock;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.regasification.restrictions.Restriction;
import pl.taryfa.regasification.restrictions.RestrictionsFile;

/**
 * Finds the days on which a stock may have been above the programme only because the terminal could not send gas out. The
 * fee is for days on which the user failed to keep to its terms (6.3), so these are in doubt.
 */
public final class ForcedStock {

    /** For how many gas days after a restriction a stock that passes the programme may still be its doing. */
    private static final int DAYS_AFTER = 3;

    private ForcedStock() {}

    /** The days whose doubts a restriction on some days can raise: to the end of the month after its last. */
    public static GasPeriod reachOf(GasPeriod restricted) {
        return new GasPeriod(
                restricted.from(),
                restricted.to().month().plusMonths(1).period().to());
    }

    /**
     * The month's runs of such days, each with the restriction that it follows. A day counts if it falls during or just after
     * the terminal's own restriction, or if the stock has stayed above the programme since such a day.
     */
    static Map<GasPeriod, Restriction> runs(ContractFacts facts, StockLedger ledger) {
        GasPeriod month = facts.month().period();
        List<Restriction> restrictions = facts.rows().of(facts.contract(), RestrictionsFile.FILE).stream()
                .filter(restriction -> restriction.isTerminalsOwn()
                        && reachOf(restriction.time().days()).overlaps(month))
                .toList();
        if (restrictions.isEmpty()) {
            return Map.of();
        }
        SortedMap<GasDay, Restriction> forced = new TreeMap<>();
        for (StockDay stock : ledger.of(facts.month().plusMonths(-1).period().span(month))) {
            GasDay day = stock.day();
            Optional.ofNullable(forced.get(day.plusDays(-1)))
                    .or(() -> restrictions.stream()
                            .filter(restriction -> isDuringOrJustAfter(day, restriction))
                            .findFirst())
                    .filter(restriction -> stock.excess().isPresent())
                    .ifPresent(restriction -> forced.put(day, restriction));
        }
        return GasPeriod.runs(
                List.copyOf(forced.tailMap(month.from()).keySet()), day -> requireNonNull(forced.get(day)));
    }

    private static boolean isDuringOrJustAfter(GasDay day, Restriction restriction) {
        GasPeriod days = restriction.time().days();
        return new GasPeriod(days.from(), days.to().plusDays(DAYS_AFTER)).contains(day);
    }
}
