package pl.taryfa.transmission.overrun;

import java.util.List;
import pl.taryfa.common.text.Coded;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.Holding;
import pl.taryfa.transmission.usage.PointUse;

/** Why an overrun is charged over the month or over the day. */
enum Settlement implements Coded {
    /** A yearly, quarterly, monthly or start-up booking is held there: the month (4.1.14-15). */
    LONG_BOOKING,
    /** Gas flowed in an hour that no booking covers: the month (4.1.18). */
    UNBOOKED_FLOW,
    /** Only day products, but not all by over-nomination, under a tariff that asks for that: the month (4.1.18). */
    NOT_OVER_NOMINATED,
    /** Only day products: each gas day on its own (4.1.28). */
    BY_DAY;

    static Settlement of(PointUse use, TransmissionTariff tariff) {
        if (use.holdings().stream()
                .anyMatch(holding -> !holding.booking().product().lastsOneDayAtMost())) {
            return LONG_BOOKING;
        }
        if (use.hasUnbookedFlow()) {
            return UNBOOKED_FLOW;
        }
        if (tariff.dailyOverrunNeedsOverNomination() && !isAllOverNominated(use)) {
            return NOT_OVER_NOMINATED;
        }
        return BY_DAY;
    }

    /** True if the overrun would be settled otherwise under the other reading of 4.1.18. */
    boolean restsOnOverNomination(PointUse use) {
        return this == NOT_OVER_NOMINATED || (this == BY_DAY && !isAllOverNominated(use));
    }

    List<Clause> clauses(PointUse use) {
        Clause ofBookings = use.holdings().size() == 1 ? Clause.OVERRUN_ONE_BOOKING : Clause.OVERRUN_SEVERAL_BOOKINGS;
        return switch (this) {
            case LONG_BOOKING -> List.of(ofBookings);
            case UNBOOKED_FLOW, NOT_OVER_NOMINATED -> List.of(Clause.OVERRUN_WITHOUT_LONG_BOOKING);
            case BY_DAY -> List.of(ofBookings, Clause.HOURS_OF_DAY_PRODUCTS);
        };
    }

    private static boolean isAllOverNominated(PointUse use) {
        return use.holdings().stream().map(Holding::booking).allMatch(Booking::overNomination);
    }
}
