package pl.taryfa.transmission.services;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.offtake.IllegalOfftake;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Grounds;

/** The fees of clause 9, the laboratory's bill (5.3.11), and new seals and meters (6.6-7). */
public final class ServiceFee {

    private static final Parameter FLAT_FEE = Parameter.table(
            "service-fee", Unit.ZLOTY, ServiceKind.SUSPENSION, ServiceKind.SUSPENSION_REVOKED, ServiceKind.RESUMPTION);
    private static final Parameter COST_SHARE = Parameter.table(
            "service-cost-share",
            Unit.PERCENT,
            ServiceKind.METER_CHECK,
            ServiceKind.QUALITY_TEST,
            ServiceKind.SEALS,
            ServiceKind.METER_REPLACEMENT);
    private static final Parameter FREE_NOTICE = Parameter.count("revocation-notice", Unit.HOUR);

    public static final List<Parameter> PARAMETERS = List.of(FLAT_FEE, COST_SHARE, FREE_NOTICE);
    public static final EventCharge CHARGE = EventCharge.of("extra-service", Positions.EXTRA_SERVICE);

    /** The tariff has these in its chapter on illegal offtake, but an invoice should not call them that. */
    private static final EventCharge METER_REPAIR =
            new EventCharge(IllegalOfftake.CHARGE.type(), Positions.METER_REPAIR);

    private final ServiceOrder order;
    private final TransmissionTariff tariff;

    private ServiceFee(ServiceOrder order, TransmissionTariff tariff) {
        this.order = order;
        this.tariff = tariff;
    }

    public static ContractCharges of(ContractMonth month) {
        return month.each(
                ServicesFile.FILE,
                order -> new ServiceFee(order, month.tariffOn(order.day())).charge(month.place(order.point())));
    }

    private ContractCharges charge(Place place) {
        Citation citation = tariff.cite(order.kind().clause());
        return fee().map(fee -> ContractCharges.of(List.of(line(place, citation, fee))))
                .orElseGet(
                        () -> ContractCharges.warning(Text.of("service-order.free", order.code(), citation.clause())));
    }

    /** Empty where the tariff waives the fee. */
    private Optional<Calculation> fee() {
        return switch (order.kind()) {
            case SUSPENSION, RESUMPTION -> Optional.of(flatFee());
            case SUSPENSION_REVOKED -> wasRevokedLate() ? Optional.of(flatFee()) : Optional.empty();
            case METER_CHECK -> order.faultFound() && !order.ownMeter() ? Optional.empty() : Optional.of(shareOfCost());
            case QUALITY_TEST -> order.faultFound() ? Optional.empty() : Optional.of(shareOfCost());
            case LABORATORY -> laboratory();
            case AGREED -> Optional.of(cost("symbol.agreed-price"));
            case SEALS -> Optional.of(shareOfCost());
            case METER_REPLACEMENT ->
                Optional.of(Calculation.of(
                                Symbol.of("W", "symbol.device"), order.device().orElseThrow())
                        .plus(shareOfCost()));
        };
    }

    private boolean wasRevokedLate() {
        return order.notice()
                        .orElseThrow()
                        .compareTo(Duration.ofHours(tariff.version().count(FREE_NOTICE)))
                < 0;
    }

    /** Sound gas costs the side that asked, and bad gas the other. Whoever paid the laboratory for the other is repaid. */
    private Optional<Calculation> laboratory() {
        boolean userAsked = order.requestedBy().orElseThrow() == ServiceOrder.Side.USER;
        boolean userBears = userAsked != order.faultFound();
        boolean userPaid = order.paidBy().orElseThrow() == ServiceOrder.Side.USER;
        if (userBears == userPaid) {
            return Optional.empty();
        }
        return Optional.of(userBears ? cost("symbol.cost") : cost("symbol.cost").negated());
    }

    private Calculation flatFee() {
        return tariff.version().figure(Symbol.of("S", "parameter.service-fee"), FLAT_FEE, order.kind());
    }

    private Calculation shareOfCost() {
        return tariff.version()
                .figure(Symbol.of("k", "parameter.service-cost-share"), COST_SHARE, order.kind())
                .times(cost("symbol.cost"));
    }

    private Calculation cost(String meaning) {
        return Calculation.of(Symbol.of("K", meaning), order.cost().orElseThrow());
    }

    private Charge line(Place place, Citation citation, Calculation fee) {
        boolean forTampering = order.kind() == ServiceKind.SEALS || order.kind() == ServiceKind.METER_REPLACEMENT;
        EventCharge charge = forTampering ? METER_REPAIR : CHARGE;
        Grounds grounds = new Grounds().note("service." + order.kind().code());
        if (order.kind().isTest()) {
            grounds.note(order.faultFound() ? "note.found-faulty" : "note.found-sound");
        }
        order.description().ifPresent(words -> grounds.note("note.description", words));
        return charge.line(charge.at(place, order.code(), order.day().period()), citation, "O", fee, grounds.notes());
    }
}
