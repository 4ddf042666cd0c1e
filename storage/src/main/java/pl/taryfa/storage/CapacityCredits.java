package pl.taryfa.storage;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.fees.StorageFee;
import pl.taryfa.storage.orders.Order;
import pl.taryfa.storage.orders.OrdersFile;
import pl.taryfa.storage.passedon.PassedOnCredit;
import pl.taryfa.storage.passedon.PassedOnFiles;
import pl.taryfa.storage.passedon.ReceivedCredit;
import pl.taryfa.storage.restrictions.Cause;
import pl.taryfa.storage.restrictions.Restriction;
import pl.taryfa.storage.restrictions.RestrictionCredit;
import pl.taryfa.storage.restrictions.RestrictionFiles;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Facility;

/** Where a facility's own restrictions (7.1) meet those of the transmission operator (7.3). Both lower one fee. */
final class CapacityCredits {

    private CapacityCredits() {}

    /**
     * The credit for a restriction stands whole, and one that is passed on stops at what is left of the fee: that of the firm
     * orders with its direction and, if it has both, with either.
     */
    static ContractCharges of(ContractFacts facts) {
        ContractCharges passedOn = PassedOnCredit.of(facts);
        for (Facility facility : facilitiesOf(passedOn)) {
            for (Component direction : Component.DIRECTIONS) {
                Predicate<Order> orders = order -> order.facility() == facility && order.has(direction);
                Money left = fee(orders, facts)
                        .plus(Money.sum(RestrictionCredit.of(facts, orders).charges(), Charge::net));
                passedOn = passedOn.limitedTo(left, at(facility).and(onlyFor(direction, facts)));
            }
        }
        ContractCharges credits = RestrictionCredit.of(facts).and(passedOn).and(sameEventTwice(facts));
        for (Facility facility : facilitiesOf(credits)) {
            credits = credits.limitedTo(
                    fee(
                            order -> order.facility() == facility
                                    && Component.DIRECTIONS.stream().anyMatch(order::has),
                            facts),
                    at(facility));
        }
        return credits;
    }

    private static List<Facility> facilitiesOf(ContractCharges credits) {
        return Stream.of(Facility.values())
                .filter(facility -> credits.charges().stream().anyMatch(at(facility)))
                .toList();
    }

    private static Predicate<Charge> at(Facility facility) {
        return line -> line.subject().place().code().equals(facility.code());
    }

    private static Predicate<Charge> onlyFor(Component direction, ContractFacts facts) {
        return line -> facts.rows().during(facts.month().period(), PassedOnFiles.CREDITS).stream()
                .anyMatch(received -> received.code().equals(line.subject().reference())
                        && received.directions().equals(List.of(direction)));
    }

    private static Money fee(Predicate<Order> orders, ContractFacts facts) {
        List<Charge> fees = facts.inMonth(OrdersFile.FILE).stream()
                .filter(orders.and(Order::isFirm))
                .flatMap(order -> StorageFee.lines(order, facts.month(), facts.tariffs()).stream())
                .toList();
        return Money.sum(fees, Charge::net);
    }

    /** Clauses 7.1.2-3 are for causes other than that of 7.3.1, which has a cause of its own in the file. */
    private static ContractCharges sameEventTwice(ContractFacts facts) {
        return facts.each(
                RestrictionFiles.RESTRICTIONS,
                restriction -> ContractCharges.warnings(
                        facts.rows().during(restriction.time().days(), PassedOnFiles.CREDITS).stream()
                                .filter(received -> mayBeTheSame(restriction, received))
                                .map(received -> Text.of(
                                        "storage-restriction.also-passed-on",
                                        restriction.facility().properName(),
                                        restriction.time(),
                                        received.code()))
                                .toList()));
    }

    private static boolean mayBeTheSame(Restriction restriction, ReceivedCredit received) {
        return restriction.cause() == Cause.OTHER
                && restriction.refusal().isEmpty()
                && restriction.facility() == received.facility()
                && restriction.directionsCut().stream().anyMatch(received.directions()::contains);
    }
}
