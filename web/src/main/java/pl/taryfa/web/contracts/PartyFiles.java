package pl.taryfa.web.contracts;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.facts.Comparison;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;

/** Reads operators.csv, customers.csv and contracts.csv. */
public final class PartyFiles {

    private static final Column<ActivityKind> ACTIVITY =
            Column.required("activity", Format.oneOf(ActivityKind.class, "activity"));
    private static final Column<String> NAME = Column.required("name", Cells::text);
    private static final Column<String> NIP = Column.required("nip", Identifiers::nip);
    private static final Column<String> ADDRESS = Column.required("address", Cells::text);
    private static final Column<String> IBAN = Column.required("iban", Identifiers::iban);
    private static final Column<String> CUSTOMER = Column.required("customer", Format.CODE);
    private static final Column<String> TAX_ID = Column.required("tax_id", Cells::text);
    private static final Column<Country> COUNTRY = Column.required("country", Country::parse);
    private static final Column<String> EMAIL = Column.optional("email", Identifiers::email);
    private static final Column<String> CONTRACT = Column.required("contract", Format.CODE);
    private static final Column<LocalDate> SIGNED = Column.required("signed", Format.DATE);
    private static final Column<VatTreatment> VAT = Column.optional("vat", Format.oneOf(VatTreatment.class));

    private static final Layout OPERATORS = Layout.of("operators.csv", ACTIVITY, NAME, NIP, ADDRESS, IBAN);
    private static final Layout CUSTOMERS = Layout.of("customers.csv", CUSTOMER, NAME, TAX_ID, COUNTRY, ADDRESS, EMAIL);
    private static final Layout CONTRACTS = Layout.of("contracts.csv", CONTRACT, CUSTOMER, ACTIVITY, SIGNED, VAT);

    public static final List<Layout> LAYOUTS = List.of(OPERATORS, CUSTOMERS, CONTRACTS);

    static final Comparison<Operator> OPERATOR_COMPARISON =
            Comparison.undated(OPERATORS, PartyFiles::written, NAME, ADDRESS, IBAN);
    static final Comparison<Customer> CUSTOMER_COMPARISON =
            Comparison.undated(CUSTOMERS, PartyFiles::written, NAME, ADDRESS, EMAIL);
    static final Comparison<Contract> CONTRACT_COMPARISON = Comparison.undated(CONTRACTS, PartyFiles::written, SIGNED);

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
                input.table(OPERATORS).checking(row -> checkOwn(row, own)).byKey(PartyFiles::operator);
        Table customersTable =
                input.table(CUSTOMERS).checking(PartyFiles::taxId).checking(row -> checkOwnCustomer(row, known, own));
        Map<String, Customer> customers = customersTable.byKey(PartyFiles::customer);
        Set<String> customerCodes = new HashSet<>(known.customers().keySet());
        customerCodes.addAll(customers.keySet());
        contractsTable = input.table(CONTRACTS)
                .referring(CUSTOMER, customersTable.register(customerCodes, "party.unknown-customer"))
                .checking(row -> checkOwn(row, own))
                .checking(row -> checkOwnContract(row, known, own))
                .checking(row -> checkActivity(row, visible))
                .checking(row -> checkCustomer(row, visible));
        inFiles = new Parties(operators, customers, contractsTable.byKey(PartyFiles::contract));
        all = known.updatedBy(inFiles);
    }

    /** The parties in the files, and no others. */
    public Parties inFiles() {
        return inFiles;
    }

    /** The contracts, known or new, that an activity's files may refer to. */
    public Register contractsOf(ActivityKind activity) {
        Set<String> codes =
                all.contractsOf(activity).stream().map(Contract::code).collect(toSet());
        return contractsTable.register(codes, "party.unknown-contract");
    }

    private static Operator operator(Row row) {
        return new Operator(row.get(ACTIVITY), row.get(NAME), row.get(NIP), row.get(ADDRESS), row.get(IBAN));
    }

    private static Customer customer(Row row) {
        return new Customer(
                row.get(CUSTOMER),
                row.get(NAME),
                taxId(row).orElseThrow(),
                row.get(COUNTRY),
                row.get(ADDRESS),
                row.find(EMAIL));
    }

    private static Contract contract(Row row) {
        return new Contract(row.get(CONTRACT), row.get(CUSTOMER), row.get(ACTIVITY), row.get(SIGNED), row.find(VAT));
    }

    private static WrittenRow written(Operator operator) {
        return new WrittenRow()
                .with(NAME, operator.name())
                .with(NIP, operator.nip())
                .with(ADDRESS, operator.address())
                .with(IBAN, operator.iban());
    }

    private static WrittenRow written(Customer customer) {
        return new WrittenRow()
                .with(NAME, customer.name())
                .with(TAX_ID, customer.taxId())
                .with(COUNTRY, customer.country())
                .with(ADDRESS, customer.address())
                .with(EMAIL, customer.email());
    }

    private static WrittenRow written(Contract contract) {
        return new WrittenRow()
                .with(CUSTOMER, contract.customer())
                .with(ACTIVITY, contract.activity())
                .with(SIGNED, contract.signed())
                .with(VAT, contract.vat());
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
                && !customer(row).equals(known.customers().get(code))) {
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
