package pl.taryfa.web.contracts;

import static pl.taryfa.web.contracts.PartyLayouts.ACTIVITY;
import static pl.taryfa.web.contracts.PartyLayouts.ADDRESS;
import static pl.taryfa.web.contracts.PartyLayouts.CONTRACT;
import static pl.taryfa.web.contracts.PartyLayouts.CONTRACTS;
import static pl.taryfa.web.contracts.PartyLayouts.COUNTRY;
import static pl.taryfa.web.contracts.PartyLayouts.CUSTOMER;
import static pl.taryfa.web.contracts.PartyLayouts.CUSTOMERS;
import static pl.taryfa.web.contracts.PartyLayouts.CUSTOMER_IBAN;
import static pl.taryfa.web.contracts.PartyLayouts.EMAIL;
import static pl.taryfa.web.contracts.PartyLayouts.ENDS;
import static pl.taryfa.web.contracts.PartyLayouts.IBAN;
import static pl.taryfa.web.contracts.PartyLayouts.NAME;
import static pl.taryfa.web.contracts.PartyLayouts.NIP;
import static pl.taryfa.web.contracts.PartyLayouts.OPERATORS;
import static pl.taryfa.web.contracts.PartyLayouts.PAYMENT_DAYS;
import static pl.taryfa.web.contracts.PartyLayouts.SIGNED;
import static pl.taryfa.web.contracts.PartyLayouts.STARTS;
import static pl.taryfa.web.contracts.PartyLayouts.TAX_ID;
import static pl.taryfa.web.contracts.PartyLayouts.VAT;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.tariff.ActivityKind;

/** Reads operators.csv, customers.csv and contracts.csv. */
public final class PartyFiles {

    public static final List<Layout> LAYOUTS = List.of(OPERATORS, CUSTOMERS, CONTRACTS);

    private final Table contractsTable;
    private final Parties inFiles;
    private final Parties all;

    public PartyFiles(InputSet input, Parties known) {
        this(input, known, ActivityKind.all());
    }

    /** For someone with rights to some activities, who can neither change nor be told of the others' parties. */
    public PartyFiles(InputSet input, Parties known, Set<ActivityKind> own) {
        Parties visible = known.within(own);
        Map<String, Operator> operators =
                input.table(OPERATORS).checking(row -> checkOwn(row, own)).byKey(row -> operator(row, known));
        Table customersTable = input.table(CUSTOMERS)
                .checking(PartyFiles::taxId)
                .checking(row -> checkOwnCustomer(row, known, own))
                .checking(row -> checkTwin(row, visible));
        Map<String, Customer> customers = customersTable.byKey(row -> customer(row, known));
        Set<String> customerCodes = new HashSet<>(known.customers().keySet());
        customerCodes.addAll(customers.keySet());
        contractsTable = input.table(CONTRACTS)
                .referring(CUSTOMER, customersTable.register(customerCodes, "party.unknown-customer"))
                .checking(row -> checkOwn(row, own))
                .checking(row -> checkOwnContract(row, known, own))
                .checking(row -> checkActivity(row, visible))
                .checking(row -> checkCustomer(row, visible))
                .checking(row -> checkTerm(row, visible))
                .checking(row -> checkVat(row, visible));
        inFiles = new Parties(operators, customers, contractsTable.byKey(row -> contract(row, known)));
        all = known.updatedBy(inFiles);
    }

    /** The parties in the files, and no others. */
    public Parties inFiles() {
        return inFiles;
    }

    /** The contracts, known or new, that an activity's files may refer to. */
    public Register contractsOf(ActivityKind activity) {
        return contractsOf(Set.of(activity));
    }

    /** Those of any of some activities. */
    public Register contractsOf(Set<ActivityKind> activities) {
        return contractsTable.register(all.within(activities).contracts().keySet(), "party.unknown-contract");
    }

    /** That of a contract, known or new. */
    public Optional<ActivityKind> activityOf(String contract) {
        return Optional.ofNullable(all.contracts().get(contract)).map(Contract::activity);
    }

    private static Operator operator(Row row, Parties known) {
        Optional<Operator> stored =
                Optional.ofNullable(known.operators().get(row.get(ACTIVITY).code()));
        return new Operator(
                row.get(ACTIVITY),
                row.get(NAME),
                row.get(NIP),
                row.get(ADDRESS),
                row.get(IBAN),
                givenOrKept(row, EMAIL, stored.flatMap(Operator::email)));
    }

    private static Customer customer(Row row, Parties known) {
        Optional<Customer> stored = Optional.ofNullable(known.customers().get(row.get(CUSTOMER)));
        return new Customer(
                row.get(CUSTOMER),
                row.get(NAME),
                taxId(row).orElseThrow(),
                row.get(COUNTRY),
                row.get(ADDRESS),
                row.find(EMAIL),
                givenOrKept(row, CUSTOMER_IBAN, stored.flatMap(Customer::iban)));
    }

    private static Contract contract(Row row, Parties known) {
        return new Contract(
                row.get(CONTRACT),
                row.get(CUSTOMER),
                row.get(ACTIVITY),
                row.get(SIGNED),
                row.find(VAT),
                terms(row, known));
    }

    private static ContractTerms terms(Row row, Parties known) {
        ContractTerms stored = Optional.ofNullable(known.contracts().get(row.get(CONTRACT)))
                .map(Contract::terms)
                .orElse(ContractTerms.USUAL);
        return new ContractTerms(
                givenOrKept(row, STARTS, stored.starts()),
                givenOrKept(row, ENDS, stored.ends()),
                givenOrKept(row, PAYMENT_DAYS, stored.paymentDays()));
    }

    /** A file from a system that knows nothing of a column must not wipe what a clerk has entered in it. */
    private static <T> Optional<T> givenOrKept(Row row, Column<T> column, Optional<T> stored) {
        return row.has(column) ? row.find(column) : stored;
    }

    private static void checkTerm(Row row, Parties known) {
        ContractTerms terms = terms(row, known);
        GasDay first = terms.starts().orElse(new GasDay(row.get(SIGNED)));
        terms.ends().filter(first::isAfter).ifPresent(last -> row.fault(ENDS, "cell.ends-before-start", last, first));
    }

    private static void checkTwin(Row row, Parties known) {
        if (row.isSound() && !known.customers().containsKey(row.get(CUSTOMER))) {
            known.customers().values().stream()
                    .filter(other -> other.country().equals(row.get(COUNTRY))
                            && taxId(row).equals(Optional.of(other.taxId())))
                    .findFirst()
                    .ifPresent(other -> row.warn(TAX_ID, "party.same-tax-id", other.code(), other.name()));
        }
    }

    private static void checkVat(Row row, Parties known) {
        Customer customer = known.customers().get(row.get(CUSTOMER));
        if (customer != null
                && customer.country().isPoland()
                && row.find(VAT).filter(vat -> vat != VatTreatment.STANDARD).isPresent()) {
            row.warn(VAT, "party.polish-without-vat", customer.code());
        }
    }

    private static Optional<String> taxId(Row row) {
        return row.parse(TAX_ID, cell -> Identifiers.taxId(cell, row.get(COUNTRY)));
    }

    private static void checkOwn(Row row, Set<ActivityKind> own) {
        if (!own.contains(row.get(ACTIVITY))) {
            row.fault(ACTIVITY, "rights.other-activity");
        }
    }

    private static void checkOwnContract(Row row, Parties known, Set<ActivityKind> own) {
        Contract stored = known.contracts().get(row.get(CONTRACT));
        if (row.isSound() && stored != null && !own.contains(stored.activity())) {
            row.fault(CONTRACT, "rights.other-activity");
        }
    }

    /** A customer that only other activities have contracts with can be repeated, but not changed. */
    private static void checkOwnCustomer(Row row, Parties known, Set<ActivityKind> own) {
        String code = row.get(CUSTOMER);
        List<ActivityKind> served = known.contracts().values().stream()
                .filter(contract -> contract.customer().equals(code))
                .map(Contract::activity)
                .toList();
        if (row.isSound()
                && !served.isEmpty()
                && Collections.disjoint(served, own)
                && !customer(row, known).equals(known.customers().get(code))) {
            row.fault(CUSTOMER, "party.others-customer", code);
        }
    }

    private static void checkActivity(Row row, Parties known) {
        Contract before = known.contracts().get(row.get(CONTRACT));
        if (before != null && before.activity() != row.get(ACTIVITY)) {
            row.fault(
                    ACTIVITY,
                    "party.activity-changed",
                    before.code(),
                    before.activity().code());
        }
    }

    private static void checkCustomer(Row row, Parties known) {
        Contract before = known.contracts().get(row.get(CONTRACT));
        if (before != null && !before.customer().equals(row.get(CUSTOMER))) {
            row.warn(CUSTOMER, "party.customer-changed", before.code(), before.customer(), row.get(CUSTOMER));
        }
    }
}
