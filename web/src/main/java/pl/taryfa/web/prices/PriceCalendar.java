package pl.taryfa.web.prices;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.prices.Price;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.prices.PricesFile;
import pl.taryfa.web.data.RowForm;

/** One year of some series of prices. A day that has not ended is not missing. */
record PriceCalendar(GasMonth month, GasDay today, List<Series> series, Prices prices) {

    record Series(PriceIndex index, Area area) {

        public String name() {
            return index.isByArea() ? index.code() + " " + area.code() : index.code();
        }
    }

    /** A series that no charge uses is shown only if the year has any of it. */
    static PriceCalendar of(GasMonth month, GasDay today, Set<PriceIndex> indices, Prices prices) {
        List<Series> series = indices.stream()
                .flatMap(index -> (index.isByArea() ? Stream.of(Area.values()) : Stream.of(Area.E))
                        .map(area -> new Series(index, area)))
                .filter(one -> !one.index().isForReference()
                        || yearOf(month).days().stream()
                                .anyMatch(day -> prices.find(day, one.index(), one.area())
                                        .isPresent()))
                .toList();
        return new PriceCalendar(month, today, series, prices);
    }

    static GasPeriod yearOf(GasMonth month) {
        return GasPeriod.ofYear(month.yearMonth().getYear());
    }

    public List<GasMonth> months() {
        return yearOf(month).days().stream().map(GasDay::month).distinct().toList();
    }

    public Optional<Price> on(GasDay day, Series one) {
        return prices.find(day, one.index(), one.area());
    }

    public boolean isMissing(GasDay day, Series one) {
        return today.isAfter(day) && on(day, one).isEmpty();
    }

    public long missingIn(GasMonth other, Series one) {
        return other.period().days().stream().filter(day -> isMissing(day, one)).count();
    }

    public boolean isCompleteIn(GasMonth other, Series one) {
        return other.period().days().stream().allMatch(day -> on(day, one).isPresent());
    }

    /** The form for a day that has no price. */
    public String formFor(GasDay day, Series one) {
        return RowForm.addressFor(PricesFile.FILE.layout(), PricesFile.startOf(one.index(), one.area(), day), false);
    }
}
