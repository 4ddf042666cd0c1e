package pl.taryfa.web.contracts;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.facts.Change;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.tariff.ActivityKind;

/** The parties in PostgreSQL. They are few enough to be read whole. */
@Service
public class PartyStore {

    private final OperatorRepository operators;
    private final CustomerRepository customers;
    private final ContractRepository contracts;
    private final JdbcClient jdbc;

    PartyStore(
            OperatorRepository operators, CustomerRepository customers, ContractRepository contracts, JdbcClient jdbc) {
        this.jdbc = jdbc;
        this.operators = operators;
        this.customers = customers;
        this.contracts = contracts;
    }

    /** Everyone, in the order of their codes. */
    @Transactional(readOnly = true)
    public Parties load() {
        return new Parties(
                index(
                        operators.findAll().stream().map(StoredOperator::toOperator),
                        operator -> operator.activity().code()),
                index(customers.findAll().stream().map(StoredCustomer::toCustomer), Customer::code),
                index(contracts.findAll().stream().map(StoredContract::toContract), Contract::code));
    }

    public Optional<Customer> findCustomer(String code) {
        return customers.findById(code).map(StoredCustomer::toCustomer);
    }

    public Optional<Contract> findContract(String code) {
        return contracts.findById(code).map(StoredContract::toContract);
    }

    public ContractTerms termsOf(String contract) {
        return findContract(contract).orElseThrow().terms();
    }

    public List<Version> historyOf(Customer customer) {
        return versions("customer", customer.code(), StoredCustomer.class)
                .map(StoredCustomer::toVersion)
                .toList();
    }

    public List<Version> historyOf(Contract contract) {
        return versions("contract", contract.code(), StoredContract.class)
                .map(StoredContract::toVersion)
                .toList();
    }

    /** Those in which a customer has a contract. */
    public Set<ActivityKind> activitiesOf(String customer) {
        return contracts.findByCustomer(customer).stream()
                .map(contract -> contract.toContract().activity())
                .collect(toSet());
    }

    /** Sets parties against the stored ones, and writes nothing yet. */
    public List<Change> compare(Parties stored, Parties incoming) {
        return List.of(
                PartyLayouts.OPERATOR_COMPARISON.of(
                        stored.operators(), incoming.operators(), saving(operators, StoredOperator::new)),
                PartyLayouts.CUSTOMER_COMPARISON.of(
                        stored.customers(), incoming.customers(), saving(customers, StoredCustomer::new)),
                PartyLayouts.CONTRACT_COMPARISON.of(
                        stored.contracts(), incoming.contracts(), saving(contracts, StoredContract::new)));
    }

    private <E> Stream<E> versions(String table, String code, Class<E> entity) {
        return jdbc
                .sql("select * from versions_of(null::%s, 'code', ?) order by revision".formatted(table))
                .param(code)
                .query(entity)
                .list()
                .stream();
    }

    /** Flushes at once: facts that go in by SQL may refer to these. */
    private static <T, E> ObjLongConsumer<List<T>> saving(
            JpaRepository<E, ?> repository, BiFunction<T, Long, E> entity) {
        return (parties, revision) -> repository.saveAllAndFlush(
                parties.stream().map(party -> entity.apply(party, revision)).toList());
    }

    private static <T> Map<String, T> index(Stream<T> parties, Function<T, String> code) {
        return new TreeMap<>(parties.collect(toMap(code, party -> party)));
    }
}
