package pl.taryfa.web.closing;

import static java.util.function.Predicate.not;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.usage.Arrival;
import pl.taryfa.common.usage.Gap;
import pl.taryfa.common.usage.Usage;
import pl.taryfa.web.contracts.Contract;

/** What data a month has, and what it lacks. */
record MonthData(List<Arrival> arrivals, List<PriceSeries> prices, List<ContractGap> gaps) {

    /** An index and, for each area that it has, the days on which it has no value. */
    record PriceSeries(PriceIndex index, List<List<GasDay>> daysWithout) {

        static PriceSeries of(PriceIndex index, Prices prices, GasMonth month) {
            return new PriceSeries(
                    index,
                    (index.isByArea() ? Stream.of(Area.values()) : Stream.of(Area.E))
                            .map(area -> month.period().days().stream()
                                    .filter(day -> prices.find(day, index, area).isEmpty())
                                    .toList())
                            .toList());
        }
    }

    record ContractGap(String contract, Gap gap) {}

    static MonthData of(
            GasMonth month, Usage usage, Prices prices, List<PriceIndex> indices, List<Contract> contracts) {
        List<PriceSeries> series = indices.stream()
                .map(index -> PriceSeries.of(index, prices, month))
                .toList();
        List<ContractGap> gaps = contracts.stream()
                .map(Contract::code)
                .flatMap(contract -> usage.gapsOf(contract).stream().map(gap -> new ContractGap(contract, gap)))
                .toList();
        return new MonthData(usage.arrivals(), series, gaps);
    }

    /** The kinds of data that have rows, or should have some for every day. */
    public List<Arrival> listed() {
        return arrivals.stream().filter(MonthData::isListed).toList();
    }

    public List<Arrival> withoutRows() {
        return arrivals.stream().filter(not(MonthData::isListed)).toList();
    }

    public boolean hasPricesByArea() {
        return prices.stream().anyMatch(series -> series.index().isByArea());
    }

    public int missingHours() {
        return gaps.stream().mapToInt(missing -> missing.gap().hours().count()).sum();
    }

    private static boolean isListed(Arrival arrival) {
        return arrival.rows() > 0 || arrival.daysWithout().isPresent();
    }
}
