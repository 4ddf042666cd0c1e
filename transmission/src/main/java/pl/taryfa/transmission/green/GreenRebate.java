package pl.taryfa.transmission.green;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.balancing.Allocation;
import pl.taryfa.transmission.balancing.BalancingFiles;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.Product;
import pl.taryfa.transmission.capacity.CapacityFee;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointKind;
import pl.taryfa.transmission.restrictions.Restrictions;
import pl.taryfa.transmission.startup.StartUp;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.tariff.TimeLimit;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Grounds;
import pl.taryfa.transmission.usage.Holding;
import pl.taryfa.transmission.usage.PointUse;

/**
 * Each certificate lowers the fee for yearly firm capacity in the month that it covers: at an entry from production by
 * {@code O_P × W_R × I_Pos / I} (4.1.29.1), and at a group of storage facilities by {@code O_P × I_Pos / Σ(M_p × T)}
 * (4.1.29.2). At production a firm start-up's fee counts too, with its top-up (4.3.2.1). A credit for a restriction
 * lowers the same fee and stands whole, so the rebates stop at what it leaves (4.1.29.3).
 */
public final class GreenRebate {

    public static final Parameter SHARE = Parameter.table("green-rebate-share", Unit.PERCENT, Certificate.Gas.values());
    public static final EventCharge REBATE = EventCharge.of("green-rebate", Positions.GREEN_REBATE);

    private static final Symbol FEE = Symbol.of("O_P", "symbol.yearly-firm-fee");
    private static final Symbol FEE_WITH_START_UP = Symbol.of("O_P", "symbol.fee-with-start-up");
    private static final Symbol CERTIFIED = Symbol.of("I_Pos", "symbol.certified-gas");

    private final ContractMonth month;
    private final Certificate certificate;
    private final Point point;
    private final boolean atStorage;
    private final List<PointUse> uses;
    private final List<Holding> rebated;

    private GreenRebate(ContractMonth month, Certificate certificate) {
        this.month = month;
        this.certificate = certificate;
        this.point = month.point(certificate.point());
        this.atStorage = point.kind() == PointKind.STORAGE;
        this.uses = month.uses().stream().filter(use -> countsWith(use.point())).toList();
        this.rebated = uses.stream()
                .flatMap(use -> use.holdings().stream())
                .filter(this::earnsRebate)
                .toList();
    }

    public static ContractCharges of(ContractMonth month) {
        Map<List<PointUse>, List<GreenRebate>> byFee = month.facts(CertificatesFile.FILE).stream()
                .sorted(comparing(Certificate::submitted))
                .map(certificate -> new GreenRebate(month, certificate))
                .collect(groupingBy(rebate -> rebate.uses, LinkedHashMap::new, Collectors.toList()));
        return ContractCharges.joining(byFee.values().stream()
                .map(rebates -> ContractCharges.joining(
                                rebates.stream().map(GreenRebate::rebate).toList())
                        .limitedTo(rebates.get(0).feeLeft(), line -> true))
                .toList());
    }

    static boolean isOfferedAt(Point point) {
        return point.kind() == PointKind.STORAGE
                || (point.kind() == PointKind.PRODUCTION && point.group().isEntry());
    }

    private ContractCharges rebate() {
        if (rebated.isEmpty() || !isOfferedAt(point)) {
            return ContractCharges.warning(Text.of("green.no-fee", certificate.code(), point.code()));
        }
        if (delivered() == 0) {
            return ContractCharges.warning(Text.of("green.no-gas", certificate.code(), point.code()));
        }
        if (allCertified() > delivered()) {
            return ContractCharges.hold(Text.of("green.more-than-whole", point.code(), allCertified(), delivered()));
        }
        return ContractCharges.of(Span.lines(month.tariffs(), month.month().period(), this::line));
    }

    private boolean earnsRebate(Holding holding) {
        Booking booking = holding.booking();
        return holding.isFirm()
                && booking.capacity() > 0
                && (booking.product() == Product.YEARLY || (booking.isStartUp() && !atStorage));
    }

    /** A credit is one line for all firm bookings, so its rounding can leave less of them all than of some. */
    private Money feeLeft() {
        Money ofRebated = Money.sum(uses, use -> Restrictions.feeLeft(use, this::earnsRebate, month));
        Money ofAll = Money.sum(uses, use -> Restrictions.feeLeft(use, Holding::isFirm, month));
        return ofRebated.isAbove(ofAll) ? ofAll : ofRebated;
    }

    /** The point itself and, for storage, the others of its group in the same direction. */
    private boolean countsWith(Point other) {
        return other.equals(point)
                || (point.storageGroup().isPresent()
                        && other.storageGroup().equals(point.storageGroup())
                        && other.group().isEntry() == point.group().isEntry());
    }

    private long allCertified() {
        return month.facts(CertificatesFile.FILE).stream()
                .filter(other -> countsWith(month.point(other.point())))
                .mapToLong(Certificate::kwh)
                .sum();
    }

    /** The gas metered or, at storage, where the tariff goes by the allocation, that if there is one. */
    private long delivered() {
        long allocated = month.facts(BalancingFiles.ALLOCATIONS).stream()
                .filter(allocation -> countsWith(month.point(allocation.point())))
                .mapToLong(Allocation::settled)
                .sum();
        HourRange hours = month.month().hoursOf(month.month().period());
        return atStorage && allocated > 0
                ? allocated
                : uses.stream().mapToLong(use -> use.energy(hours)).sum();
    }

    /**
     * What the certified gas is a share of: all that was delivered or, at storage, all that yearly firm capacity could
     * carry. Where other products carried more than that, the certificates share the fee and no more.
     */
    private Calculation whole() {
        if (!atStorage) {
            return Calculation.of(Symbol.of("I", "symbol.gas-delivered"), Unit.KWH.of(delivered()));
        }
        long booked = rebated.stream()
                .mapToLong(holding ->
                        holding.booking().capacity() * holding.hours().count())
                .sum();
        return allCertified() > booked
                ? Calculation.of(Symbol.of("ΣI_Pos", "symbol.all-certified-gas"), Unit.KWH.of(allCertified()))
                : Calculation.of(Symbol.of("E_p", "symbol.yearly-firm-energy"), Unit.KWH.of(booked));
    }

    private Charge line(Span span) {
        Calculation fee = Calculation.of(
                rebated.stream().anyMatch(holding -> holding.booking().isStartUp()) ? FEE_WITH_START_UP : FEE,
                feeUnder(span));
        if (!atStorage) {
            fee = fee.times(span.tariff()
                    .version()
                    .figure(Symbol.of("W_R", "parameter.green-rebate-share"), SHARE, certificate.gas()));
        }
        Calculation rebate =
                fee.times(CERTIFIED, Unit.KWH.of(certificate.kwh())).dividedBy(whole());
        Grounds grounds = grounds();
        Subject subject = REBATE.at(point.place(), certificate.code(), span.period());
        return REBATE.line(
                        subject,
                        span.cite(grounds.clauses()),
                        atStorage ? "R_OSM" : "R_ZDO",
                        rebate.negated(),
                        grounds.notes())
                .dueBy(TimeLimit.GREEN_REBATE.after(endOfPeriod(), span.tariff()));
    }

    /** The fee as the invoice has it: a sum of rounded lines. */
    private Money feeUnder(Span span) {
        List<Charge> lines = uses.stream()
                .flatMap(use -> use.holdings().stream()
                        .filter(this::earnsRebate)
                        .flatMap(holding -> Stream.concat(
                                CapacityFee.of(holding, month.tariffs()).stream(),
                                StartUp.topUpOf(use, holding, month.tariffs()).stream())))
                .filter(line -> span.period().contains(line.subject().period()))
                .toList();
        return Money.sum(lines, Charge::net);
    }

    private Grounds grounds() {
        String bookings = rebated.stream()
                .map(holding -> holding.booking().code())
                .distinct()
                .collect(joining(", "));
        Grounds grounds = new Grounds()
                .cite(atStorage ? Clause.GREEN_STORAGE : Clause.GREEN_PRODUCTION)
                .note("note.certificate." + certificate.gas().code(), certificate.submitted())
                .note("note.firm-bookings", bookings);
        month.useAt(point.code()).filter(use -> !atStorage).ifPresent(use -> grounds.estimates(use, use.hours()));
        return grounds;
    }

    /** The end of the month in which the papers came, or of the month covered if that is later (4.1.29.6). */
    private LocalDate endOfPeriod() {
        LocalDate covered = certificate.month().lastDate();
        return certificate.submitted().isAfter(covered)
                ? GasMonth.containing(certificate.submitted()).lastDate()
                : covered;
    }
}
