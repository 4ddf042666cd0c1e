package pl.taryfa.web.contracts;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.activity.Change;

/** The parties in PostgreSQL. They are few enough to be read whole. */
@Service
public class PartyStore {

    private final OperatorRepository operators;
    private final CustomerRepository customers;
    private final ContractRepository contracts;

    PartyStore(OperatorRepository operators, CustomerRepository customers, ContractRepository contracts) {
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

    /** Sets parties against the stored ones, and writes nothing yet. */
    public List<Change> compare(Parties stored, Parties incoming) {
        return List.of(
                PartyFiles.OPERATOR_COMPARISON.of(stored.operators(), incoming.operators(), this::save),
                PartyFiles.CUSTOMER_COMPARISON.of(stored.customers(), incoming.customers(), this::save),
                PartyFiles.CONTRACT_COMPARISON.of(stored.contracts(), incoming.contracts(), this::save));
    }

    private void save(Operator operator, long revision) {
        operators.save(new StoredOperator(operator, revision));
    }

    private void save(Customer customer, long revision) {
        customers.save(new StoredCustomer(customer, revision));
    }

    private void save(Contract contract, long revision) {
        contracts.save(new StoredContract(contract, revision));
    }

    private static <T> Map<String, T> index(Stream<T> parties, Function<T, String> code) {
        return new TreeMap<>(parties.collect(toMap(code, party -> party)));
    }
}
