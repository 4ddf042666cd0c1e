package pl.taryfa.common.sales;

import java.util.List;
import java.util.function.Function;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.table.LaidOut;

/**
 * Capacity or a service for some time: one that a contract holds, or one that is being asked for.
 *
 * @param source the row that is, or would be, billed
 * @param takes the firm capacity that it uses up
 * @param fees what a month of it costs whatever flows, by the rules of the bill; it throws a {@link Refusal} if a tariff is missing
 */
public record Deal(
        String code,
        String contract,
        LaidOut source,
        Goods goods,
        TimeRange time,
        List<Block> takes,
        Function<GasMonth, List<Charge>> fees) {

    /** The code of one that is only being asked about. */
    public static final String UNNUMBERED = "?";

    public GasPeriod period() {
        return time.days();
    }

    public Place place() {
        return goods.place();
    }
}
