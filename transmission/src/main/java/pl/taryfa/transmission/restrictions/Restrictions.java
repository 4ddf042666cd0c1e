package pl.taryfa.transmission.restrictions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Doubt;
import pl.taryfa.common.charge.LineDecision;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.rules.LineDecisions;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.capacity.CapacityFee;
import pl.taryfa.transmission.capacity.PressureReduction;
import pl.taryfa.transmission.startup.StartUp;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Holding;
import pl.taryfa.transmission.usage.PointUse;

/** Applies the rules on restrictions to a contract's month. */
public final class Restrictions {

    public static final LineDecisions DECISIONS =
            new LineDecisions("line-decisions.csv", RestrictionCredit.OF_CAPACITY.type());

    private Restrictions() {}

    public static ContractCharges of(ContractMonth month) {
        ContractCharges warnings = month.each(RestrictionsFile.FILE, restriction -> warning(restriction, month));
        return warnings.and(ContractCharges.joining(month.uses().stream()
                .map(use -> RestrictedPoint.of(use, month))
                .filter(at -> !at.inMonth().isEmpty())
                .map(at -> credits(at, Holding::isFirm)
                        .and(RestrictionBreach.of(at))
                        .and(InterruptionBreach.of(at)))
                .toList()));
    }

    /** What the credits for restrictions leave of the transmission fee of some bookings at a point. */
    public static Money feeLeft(PointUse use, Predicate<Holding> bookings, ContractMonth month) {
        RestrictedPoint at = RestrictedPoint.of(use, month);
        List<Charge> credits = credits(at, bookings).charges().stream()
                .filter(isOf(RestrictionCredit.OF_CAPACITY))
                .toList();
        return transmissionFee(at, bookings).plus(Money.sum(credits, Charge::net));
    }

    /** Each row's credit is rounded and goes by the hour, while a fee that a new tariff splits goes by the day. */
    private static ContractCharges credits(RestrictedPoint at, Predicate<Holding> bookings) {
        return ContractCharges.joining(at.inMonth().stream()
                        .map(row -> creditUnlessExcluded(row, at, bookings))
                        .toList())
                .limitedTo(transmissionFee(at, bookings), isOf(RestrictionCredit.OF_CAPACITY))
                .limitedTo(reductionFee(at, bookings), isOf(RestrictionCredit.OF_REDUCTION));
    }

    private static ContractCharges creditUnlessExcluded(
            Restriction row, RestrictedPoint at, Predicate<Holding> bookings) {
        Optional<Doubt> doubt = doubtAbout(row, at);
        ContractCharges credit = doubt.filter(Doubt::isExcluded)
                .map(excluded ->
                        ContractCharges.withholding(Withheld.refused(excluded.subject(), excluded.exclusion())))
                .orElseGet(() -> RestrictionCredit.of(row, at, bookings));
        return doubt.map(Doubt::asCharges).map(credit::and).orElse(credit);
    }

    /** A decision stands even if later readings no longer suggest anything. */
    private static Optional<Doubt> doubtAbout(Restriction row, RestrictedPoint at) {
        ContractMonth month = at.month();
        Subject subject = RestrictionCredit.subjectOf(
                row, at.use(), month.daysOf(row.time().days()));
        List<LineDecision> decisions = month.all().decisions(DECISIONS, month.contract());
        return Shortfall.doubtAbout(row, at)
                .or(() -> Optional.of(Text.of("doubt.none", row.point(), row.time()))
                        .filter(none -> decisions.stream().anyMatch(decision -> decision.isAbout(subject))))
                .map(reason -> Doubt.of(
                        subject,
                        Money.sum(RestrictionCredit.of(row, at, Holding::isFirm).charges(), Charge::net),
                        reason,
                        decisions))
                .filter(doubt -> !doubt.amount().isZero());
    }

    private static Money transmissionFee(RestrictedPoint at, Predicate<Holding> bookings) {
        TariffSchedule tariffs = at.month().tariffs();
        return sum(at, bookings, held -> CapacityFee.of(held, tariffs))
                .plus(sum(at, bookings, held -> StartUp.topUpOf(at.use(), held, tariffs)));
    }

    private static Money reductionFee(RestrictedPoint at, Predicate<Holding> bookings) {
        TariffSchedule tariffs = at.month().tariffs();
        return sum(at, bookings, held -> PressureReduction.of(held, tariffs))
                .plus(sum(at, bookings, held -> StartUp.reductionTopUpOf(at.use(), held, tariffs)));
    }

    private static Money sum(RestrictedPoint at, Predicate<Holding> bookings, Function<Holding, List<Charge>> fee) {
        return Money.sum(
                at.use().holdings().stream()
                        .filter(bookings)
                        .map(fee)
                        .flatMap(List::stream)
                        .toList(),
                Charge::net);
    }

    private static Predicate<Charge> isOf(EventCharge credit) {
        return line -> line.subject().type().equals(credit.type());
    }

    private static ContractCharges warning(Restriction restriction, ContractMonth month) {
        HourRange hours = month.month().hoursOf(restriction.time());
        boolean touchesBooking = month.useAt(restriction.point()).stream()
                .flatMap(use -> use.holdings().stream())
                .anyMatch(holding -> holding.hours().overlaps(hours));
        return touchesBooking
                ? ContractCharges.NONE
                : ContractCharges.warning(
                        Text.of("restriction.touches-nothing", restriction.point(), restriction.time()));
    }
}
