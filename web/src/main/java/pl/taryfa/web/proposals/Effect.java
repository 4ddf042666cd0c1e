package pl.taryfa.web.proposals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Parties;

/** One month's net charges of each customer, under the tariffs as they stand and as a draft would leave them. */
record Effect(List<Line> lines) {
    private static final Logger LOG = LoggerFactory.getLogger(Effect.class);

    /**
     * An amount is missing if one of the customer's contracts could not be priced.
     *
     * @param causes why not
     */
    record Line(String customer, Optional<Money> before, Optional<Money> after, List<Text> causes) {

        public Optional<Money> difference() {
            return before.flatMap(old -> after.map(now -> now.minus(old)));
        }

        public Optional<BigDecimal> percent() {
            return before.filter(old -> !old.isZero())
                    .flatMap(old -> difference()
                            .map(change -> change.zloty()
                                    .movePointRight(2)
                                    .divide(old.zloty().abs(), 2, RoundingMode.HALF_UP)));
        }

        boolean isEmpty() {
            return causes.isEmpty()
                    && before.orElseThrow().isZero()
                    && after.orElseThrow().isZero();
        }
    }

    static Effect of(Parties parties, ActivityKind activity, Activity.Pricing before, Activity.Pricing after) {
        Map<Customer, List<Contract>> byCustomer =
                parties.contractsOf(activity).stream().collect(Collectors.groupingBy(parties::buyer));
        return new Effect(byCustomer.entrySet().stream()
                .map(own -> line(own.getKey(), own.getValue(), before, after))
                .filter(line -> !line.isEmpty())
                .sorted(Comparator.comparing(Line::customer))
                .toList());
    }

    /** Without the customers whose amount stays the same. */
    public Effect changes() {
        return new Effect(lines.stream()
                .filter(line -> !line.difference().equals(Optional.of(Money.ZERO)))
                .toList());
    }

    /** Of the customers that have both amounts. */
    public Line total() {
        List<Line> priced =
                lines.stream().filter(line -> line.difference().isPresent()).toList();
        return new Line(
                "",
                Optional.of(Money.sum(priced, line -> line.before().orElseThrow())),
                Optional.of(Money.sum(priced, line -> line.after().orElseThrow())),
                List.of());
    }

    private static Line line(
            Customer customer, List<Contract> contracts, Activity.Pricing before, Activity.Pricing after) {
        Set<Text> causes = new LinkedHashSet<>();
        return new Line(
                customer.name(), net(contracts, before, causes), net(contracts, after, causes), List.copyOf(causes));
    }

    /** What the operator buys is no charge. */
    private static Optional<Money> net(List<Contract> contracts, Activity.Pricing pricing, Set<Text> causes) {
        try {
            List<Charge> sales = contracts.stream()
                    .flatMap(contract -> pricing.price(contract.code()).charges().stream())
                    .filter(line -> line.stage() != Stage.PURCHASE)
                    .toList();
            return Optional.of(Money.sum(sales, Charge::net));
        } catch (Refusal refusal) {
            causes.add(refusal.reason());
        } catch (RuntimeException e) {
            LOG.error("A month could not be priced for the review of a tariff", e);
            causes.add(Text.of("run.internal-error"));
        }
        return Optional.empty();
    }
}
