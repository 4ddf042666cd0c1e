package pl.taryfa.common.usage;

import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.table.Layout;

/**
 * Consecutive hours for which a place lacks the metering that the second stage needs.
 *
 * @param remedy the layout whose rows estimate or waive such hours
 */
public record Gap(Place place, GasMonth month, HourRange hours, Layout remedy) {

    public GasHour first() {
        return month.hourAt(hours.start());
    }

    public GasHour last() {
        return month.hourAt(hours.end() - 1);
    }

    public TimeRange time() {
        return month.timeOf(hours);
    }
}
