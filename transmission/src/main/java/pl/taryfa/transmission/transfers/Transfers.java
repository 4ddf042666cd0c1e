package pl.taryfa.transmission.transfers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.tariff.Clause;

/** Works out who holds what once resales and conversions are applied to the bookings. */
public final class Transfers {

    /** Capacity that a transfer takes out of an allotment. */
    private record Draw(String transfer, String contract, GasPeriod period, long capacity, Clause clause, Text note) {}

    /** A resale or a conversion, which is applied to the allotments that it draws on. */
    private record Transfer(String code, String contract, List<String> drawsOn, Runnable step) {}

    private final GasPeriod days;
    private final Map<String, Allotment> sources = new HashMap<>();
    private final Map<String, List<Draw>> draws = new HashMap<>();
    private final Map<String, Text> misfits = new HashMap<>();
    private final Map<String, Text> misfitsByContract = new HashMap<>();

    /** Applies the transfers that bear on some days. */
    public Transfers(Collection<Booking> bookings, FactRows rows, GasPeriod days) {
        this.days = days;
        bookings.stream()
                .filter(booking -> !booking.cancelled() && booking.period().overlaps(days))
                .forEach(booking -> sources.put(booking.code(), Allotment.of(booking)));
        Stream<Transfer> resales = rows.during(days, TransferFiles.RESALES).stream()
                .map(resale -> new Transfer(
                        resale.code(), resale.contract(), List.of(resale.booking()), () -> resell(resale)));
        Stream<Transfer> conversions = rows.during(days, TransferFiles.CONVERSIONS).stream()
                .map(one -> new Transfer(
                        one.code(), one.contract(), List.of(one.unbundled(), one.bundled()), () -> convert(one)));
        applyInOrder(Stream.concat(resales, conversions).toList());
        new TreeMap<>(draws).forEach(this::requireEnough);
    }

    /** Everything held on those days, cut wherever a transfer changes the capacity. */
    public List<Allotment> allotments() {
        return sources.values().stream()
                .flatMap(source -> remainder(source).stream())
                .toList();
    }

    /** A booking, or what a transfer made, before anything was taken out of it. */
    public Optional<Allotment> source(String code) {
        return Optional.ofNullable(sources.get(code));
    }

    /** Why a contract's capacity cannot be told, if one of the transfers that involve it does not fit. */
    public Optional<Text> misfitFor(String contract) {
        return Optional.ofNullable(misfitsByContract.get(contract));
    }

    Optional<Text> misfitOf(String transfer) {
        return Optional.ofNullable(misfits.get(transfer));
    }

    /** A transfer of what another one made waits for that one. */
    private void applyInOrder(List<Transfer> transfers) {
        Map<Boolean, List<Transfer>> ready = transfers.stream()
                .collect(partitioningBy(transfer -> sources.keySet().containsAll(transfer.drawsOn())));
        List<Transfer> now = requireNonNull(ready.get(true));
        (now.isEmpty() ? transfers : now).forEach(this::attempt);
        if (!now.isEmpty()) {
            applyInOrder(requireNonNull(ready.get(false)));
        }
    }

    private void resell(Resale resale) {
        Allotment sold = source(resale.code(), resale.booking(), resale.period());
        if (sold.terms().contract().equals(resale.contract())) {
            throw new Refusal("transfer.to-itself", resale.code(), resale.booking());
        }
        add(sold.resold(resale));
        Text note = Text.of("note.resold", resale.capacity(), resale.period(), resale.code());
        draw(sold, new Draw(resale.code(), resale.contract(), resale.period(), resale.capacity(), Clause.RESALE, note));
    }

    /** The converted capacity leaves both bookings, and is paid at the unbundled product's rate and both premiums. */
    private void convert(Conversion conversion) {
        String code = conversion.code();

        Allotment unbundled = source(code, conversion.unbundled(), conversion.period());
        Allotment bundled = source(code, conversion.bundled(), conversion.period());
        requireConvertible(conversion, unbundled.terms(), bundled.terms());
        BigDecimal first = unbundled.terms().premium();
        BigDecimal second = bundled.terms().premium();
        Booking terms = unbundled.terms().recast(code, conversion.contract(), conversion.capacity(), first.add(second));
        Text origin = Text.of(
                "note.converted",
                conversion.unbundled(),
                conversion.bundled(),
                first.toPlainString(),
                second.toPlainString());
        add(unbundled.after(terms, conversion.period(), Clause.CONVERSION, origin));
        Text note = Text.of("note.less-converted", conversion.capacity(), conversion.period(), code);
        var draw = new Draw(
                code, conversion.contract(), conversion.period(), conversion.capacity(), Clause.CONVERSION, note);
        draw(unbundled, draw);
        draw(bundled, draw);
    }

    private static void requireConvertible(Conversion conversion, Booking unbundled, Booking bundled) {
        boolean fit = !unbundled.code().equals(bundled.code())
                && unbundled.point().equals(bundled.point())
                && unbundled.basis() == bundled.basis()
                && Stream.of(unbundled, bundled)
                        .allMatch(booking -> booking.contract().equals(conversion.contract())
                                && booking.product() != Product.WITHIN_DAY);
        if (!fit) {
            throw new Refusal("transfer.not-convertible", conversion.code(), conversion.contract());
        }
    }

    private Allotment source(String transfer, String code, GasPeriod period) {
        Allotment source = sources.get(code);
        if (source == null || !source.period().contains(period)) {
            throw new Refusal("transfer.no-source", transfer, code, period);
        }
        if (source.terms().isStartUp()) {
            throw new Refusal("transfer.of-start-up", transfer, code);
        }
        return source;
    }

    private void add(Allotment allotment) {
        if (sources.putIfAbsent(allotment.terms().code(), allotment) != null) {
            throw new Refusal("transfer.code-taken", allotment.terms().code());
        }
    }

    private void draw(Allotment source, Draw draw) {
        draws.computeIfAbsent(source.terms().code(), code -> new ArrayList<>()).add(draw);
    }

    private void requireEnough(String code, List<Draw> drawn) {
        for (Draw draw : drawn) {
            attempt(new Transfer(
                    draw.transfer(), draw.contract(), List.of(code), () -> requireEnough(code, draw.period(), drawn)));
        }
    }

    private void requireEnough(String code, GasPeriod period, List<Draw> drawn) {
        long held = requireNonNull(sources.get(code)).terms().capacity();
        for (GasPeriod part : cut(period, drawn)) {
            long taken = drawnIn(part, drawn).mapToLong(Draw::capacity).sum();
            if (taken > held) {
                throw new Refusal("transfer.more-than-held", code, held, taken, part);
            }
        }
    }

    /** A transfer that does not fit stops everyone whom it involves, and nobody else. */
    private void attempt(Transfer transfer) {
        try {
            transfer.step().run();
        } catch (Refusal refusal) {
            misfits.putIfAbsent(transfer.code(), refusal.reason());
            misfitsByContract.putIfAbsent(transfer.contract(), refusal.reason());
            transfer.drawsOn().stream()
                    .flatMap(code -> Stream.ofNullable(sources.get(code)))
                    .forEach(source ->
                            misfitsByContract.putIfAbsent(source.terms().contract(), refusal.reason()));
        }
    }

    private List<Allotment> remainder(Allotment source) {
        List<Draw> drawn = draws.getOrDefault(source.terms().code(), List.of());
        List<Allotment> parts = new ArrayList<>();
        for (GasPeriod period : cut(source.period(), drawn)) {
            var part = new Allotment(source.terms(), period, source.clauses(), source.notes());
            for (Draw draw : drawnIn(period, drawn).toList()) {
                Booking terms = part.terms();
                Booking less = terms.recast(
                        terms.code(), terms.contract(), terms.capacity() - draw.capacity(), terms.premium());
                part = part.after(less, period, draw.clause(), draw.note());
            }
            if (part.terms().capacity() > 0 || drawn.isEmpty()) {
                parts.add(part);
            }
        }
        return parts;
    }

    /** A period's share of the days in question, in parts inside which no draw starts or ends. */
    private List<GasPeriod> cut(GasPeriod whole, List<Draw> drawn) {
        GasPeriod period = whole.overlap(days).orElseThrow();
        Set<GasDay> starts = new TreeSet<>(Set.of(period.from(), period.to().plusDays(1)));
        drawn.stream()
                .flatMap(draw ->
                        Stream.of(draw.period().from(), draw.period().to().plusDays(1)))
                .filter(period::contains)
                .forEach(starts::add);
        List<GasDay> bounds = List.copyOf(starts);
        return IntStream.range(1, bounds.size())
                .mapToObj(next ->
                        new GasPeriod(bounds.get(next - 1), bounds.get(next).plusDays(-1)))
                .toList();
    }

    private static Stream<Draw> drawnIn(GasPeriod part, List<Draw> drawn) {
        return drawn.stream().filter(draw -> draw.period().overlaps(part));
    }
}
