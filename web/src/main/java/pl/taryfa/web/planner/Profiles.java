package pl.taryfa.web.planner;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.sales.Profile;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.facts.FactStores;

/** Makes a profile out of a contract's own metering. */
@Service
class Profiles {
    private static final int MONTHS = 12;

    private final FactStores stores;

    Profiles(FactStores stores) {
        this.stores = stores;
    }

    /** The last twelve months' daily peaks, each put on the same date a year later. Throws a {@link Refusal} if there are none. */
    Profile metered(Contract contract, Place point, GasMonth last) {
        NavigableMap<GasDay, Long> peaks = new TreeMap<>();
        IntStream.range(0, MONTHS)
                .mapToObj(back -> stores.usage(contract.activity(), last.plusMonths(-back)))
                .flatMap(usage -> usage.placesOf(contract.code()).stream())
                .filter(use -> use.place().code().equals(point.code()))
                .flatMap(use -> use.days().stream())
                .forEach(day ->
                        day.peak().ifPresent(peak -> putYearLater(day.day().date(), peak, peaks)));
        if (peaks.isEmpty()) {
            throw new Refusal("planner.no-metering");
        }
        return new Profile(peaks);
    }

    /** 29 February takes the peak of the 28th, and gives its own to the 28th if that is higher. */
    private static void putYearLater(LocalDate date, long peak, Map<GasDay, Long> peaks) {
        LocalDate later = date.plusYears(1);
        peaks.merge(new GasDay(later), peak, Long::max);
        if (later.plusDays(1).minusYears(1).equals(date)) {
            peaks.put(new GasDay(later.plusDays(1)), peak);
        }
    }
}
