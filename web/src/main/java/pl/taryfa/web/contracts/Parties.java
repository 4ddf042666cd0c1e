package pl.taryfa.web.contracts;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;

/** Operators by their activity's code, and customers and contracts by their own. */
public record Parties(
        Map<String, Operator> operators, Map<String, Customer> customers, Map<String, Contract> contracts) {

    public static final Parties NONE = new Parties(Map.of(), Map.of(), Map.of());

    /** These parties, with later ones added or put in their place. */
    public Parties updatedBy(Parties later) {
        return new Parties(
                merge(operators, later.operators),
                merge(customers, later.customers),
                merge(contracts, later.contracts));
    }

    /** The operators and contracts of some activities. Customers belong to no one activity, and all stay. */
    public Parties within(Set<ActivityKind> activities) {
        Map<String, Operator> sellers = new LinkedHashMap<>(operators);
        Map<String, Contract> kept = new LinkedHashMap<>(contracts);
        sellers.values().removeIf(operator -> !activities.contains(operator.activity()));
        kept.values().removeIf(contract -> !activities.contains(contract.activity()));
        return new Parties(sellers, customers, kept);
    }

    /** An activity's contracts, in the order of their codes. */
    public List<Contract> contractsOf(ActivityKind activity) {
        return contracts.values().stream()
                .filter(contract -> contract.activity() == activity)
                .sorted(comparing(Contract::code))
                .toList();
    }

    /** The customers that some activities have a contract with, and those that have none yet. */
    public List<Customer> customersOf(Set<ActivityKind> activities) {
        Map<String, Set<ActivityKind>> served = contracts.values().stream()
                .collect(groupingBy(Contract::customer, mapping(Contract::activity, toSet())));
        return customers.values().stream()
                .filter(customer -> !Collections.disjoint(served.getOrDefault(customer.code(), activities), activities))
                .toList();
    }

    /** The contracts of one customer. */
    public List<Contract> contractsOf(Customer customer) {
        return contracts.values().stream()
                .filter(contract -> contract.customer().equals(customer.code()))
                .toList();
    }

    public Contract contract(String code) {
        return requireNonNull(contracts.get(code), code);
    }

    public Customer buyer(Contract contract) {
        return requireNonNull(customers.get(contract.customer()), contract.customer());
    }

    /** Throws a {@link Refusal} if the activity has no operator yet. */
    public Operator seller(Contract contract) {
        String activity = contract.activity().code();
        return Optional.ofNullable(operators.get(activity))
                .orElseThrow(() -> new Refusal("party.no-operator", activity));
    }

    private static <T> Map<String, T> merge(Map<String, T> earlier, Map<String, T> later) {
        Map<String, T> merged = new LinkedHashMap<>(earlier);
        merged.putAll(later);
        return merged;
    }
}
