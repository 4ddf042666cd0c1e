package pl.taryfa.common.usage;

import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.charge.Place;

/** What a contract put into and took out of a balancing area on one gas day, in kWh. */
public record DayBalance(Place area, GasDay day, long entries, long exits) {

    /** Negative if the contract was short. */
    public long imbalance() {
        return entries - exits;
    }

    public DayBalance plus(DayBalance more) {
        return new DayBalance(area, day, entries + more.entries, exits + more.exits);
    }
}
