package pl.taryfa.web.planner;

import static java.util.function.Function.identity;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.overview.Plots;
import pl.taryfa.common.sales.Block;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Opening;
import pl.taryfa.common.sales.Plan;
import pl.taryfa.common.sales.Planner;
import pl.taryfa.common.sales.Profile;
import pl.taryfa.common.sales.Quote;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.quotes.Basket;
import pl.taryfa.web.quotes.Shop;

/**
 * A plan for one contract at one point.
 *
 * @param profile the days that were planned for
 * @param held what the plan counts as booked already, on each of them
 * @param orderable false if its days cannot be ordered, so that it only tells what would be cheapest
 */
record Planned(Profile profile, Profile held, Plan plan, boolean orderable, List<Text> remarks) {
    /** Days with no tariff are left out. Throws a {@link Refusal} if that leaves none. */
    static Planned of(Profile given, Place point, Contract contract, Shop shop, boolean countHeld, Instant now) {
        Profile whole = given.on(day -> shop.tariffs().find(day).isPresent());
        if (whole.peaks().isEmpty()) {
            throw new Refusal("planner.no-tariff", given.period());
        }
        Planner planner = shop.catalogue().planner().orElseThrow();
        Opening opening = Opening.of(now, contract.term());
        Profile open = whole.on(day -> opening.admits(day.period().times()));
        boolean orderable = !open.peaks().isEmpty();
        Profile profile = orderable ? open : whole;
        Profile held = heldOn(profile, countHeld && orderable ? shop.heldBy(contract) : List.of(), point);
        Profile needed = profile.less(held);
        Plan plan = orderable
                ? planner.at(point, contract.code(), needed, opening)
                : planner.inGroup(point.tariffGroup(), needed);
        List<Text> remarks = new ArrayList<>();
        if (!whole.equals(given)) {
            remarks.add(Text.of("planner.priced-only", whole.period()));
        }
        if (!orderable) {
            remarks.add(Text.of("planner.what-if"));
        } else if (!open.equals(whole)) {
            remarks.add(Text.of("planner.cut", open.period()));
        }
        profile.gaps().ifPresent(remarks::add);
        remarks.addAll(plan.remarks());
        return new Planned(profile, held, plan, orderable, remarks);
    }

    /** Empty if nothing needs booking. */
    public Optional<Basket> basket() {
        return Optional.of(plan.bookings()).filter(not(List::isEmpty)).map(Basket::of);
    }

    public Money netOf(Deal booking) {
        return Quote.of(List.of(booking)).net();
    }

    public Optional<Money> peakAllYear() {
        return Optional.of(plan.peakAllYear())
                .filter(not(List::isEmpty))
                .map(deals -> Quote.of(deals).net());
    }

    public Text saving(Money peak) {
        return Text.of(
                "planner.saving", peak, peak.minus(Quote.of(plan.bookings()).net()));
    }

    public Plots chart() {
        List<GasDay> days = profile.period().days();
        Profile longer = booked(
                days,
                plan.bookings().stream()
                        .filter(deal -> deal.period().dayCount() > 1)
                        .toList());
        Profile all = booked(days, plan.bookings());
        List<Plots.Series> series = new ArrayList<>(List.of(
                series(Plots.Style.AMOUNT, "planner.peak", days, day -> profile.peakIn(day.period())),
                series(
                        Plots.Style.CEILING,
                        "planner.all-booked",
                        days,
                        day -> held.peakIn(day.period()) + all.peakIn(day.period())),
                series(
                        Plots.Style.FLOOR,
                        "planner.without-daily",
                        days,
                        day -> held.peakIn(day.period()) + longer.peakIn(day.period()))));
        if (held.peakIn(profile.period()) > 0) {
            series.add(series(Plots.Style.GUIDE, "planner.held", days, day -> held.peakIn(day.period())));
        }
        return new Plots(
                profile.period(), List.of(new Plots.Plot(Text.of("planner.chart"), Unit.KWH_PER_HOUR, series)));
    }

    private static Plots.Series series(
            Plots.Style style, String labelKey, List<GasDay> days, Function<GasDay, Long> value) {
        return Plots.Series.of(style, labelKey, days, day -> Optional.of(BigDecimal.valueOf(value.apply(day))));
    }

    private static Profile heldOn(Profile profile, List<Deal> deals, Place point) {
        return booked(
                profile.period().days(),
                deals.stream()
                        .filter(deal -> deal.place().code().equals(point.code()))
                        .toList());
    }

    /** The firm capacity that some deals give for the whole of each day. */
    private static Profile booked(List<GasDay> days, List<Deal> deals) {
        List<Block> blocks =
                deals.stream().flatMap(deal -> deal.takes().stream()).toList();
        return new Profile(days.stream()
                .collect(toMap(
                        identity(),
                        day -> blocks.stream()
                                .filter(block -> block.covers(day))
                                .mapToLong(block -> block.amount().longValueExact())
                                .sum(),
                        Long::sum,
                        TreeMap::new)));
    }
}
