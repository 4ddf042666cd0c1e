package pl.taryfa.transmission.tariff;

import pl.taryfa.common.text.Coded;

/** The rules that lines cite. Their numbers differ between versions, so each version lists them. */
public enum Clause implements Coded {
    FIRM_YEARLY,
    FIRM_SHORT_TERM,
    INTERRUPTIBLE_YEARLY,
    INTERRUPTIBLE_SHORT_TERM,
    REVERSE_YEARLY,
    REVERSE_SHORT_TERM,
    PART_OF_MONTH,
    RATE_CHANGE,
    HOURS_OF_DAY_PRODUCTS,
    AUCTION_PREMIUM,
    PRESSURE_REDUCTION,
    OVERRUN_ONE_BOOKING,
    OVERRUN_SEVERAL_BOOKINGS,
    OVERRUN_STATION_LIMIT,
    OVERRUN_POINT_GROUP,
    OVERRUN_WITHOUT_LONG_BOOKING,
    START_UP_MINIMUM,
    START_UP_TOP_UP,
    START_UP_OVERRUN
}
