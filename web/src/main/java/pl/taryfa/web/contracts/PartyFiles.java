package pl.taryfa.web.contracts;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.tariff.ActivityKind;

/** Reads operators.csv, customers.csv and contracts.csv. */
public final class PartyFiles {

    private static final Column<ActivityKind> ACTIVITY = Column.required("activity", Cells.oneOf(ActivityKind.class));
    private static final Column<String> NAME = Column.required("name", Cells::text);
    private static final Column<String> NIP = Column.required("nip", Identifiers::nip);
    private static final Column<String> ADDRESS = Column.required("address", Cells::text);
    private static final Column<String> IBAN = Column.required("iban", Identifiers::iban);
    private static final Column<String> CUSTOMER = Column.required("customer", Cells::code);
    private static final Column<String> TAX_ID = Column.required("tax_id", Cells::text);
    private static final Column<Country> COUNTRY = Column.required("country", Country::parse);
    private static final Column<String> EMAIL = Column.optional("email", Identifiers::email);
    private static final Column<String> CONTRACT = Column.required("contract", Cells::code);
    private static final Column<LocalDate> SIGNED = Column.required("signed", Cells::date);
    private static final Column<VatTreatment> VAT = Column.optional("vat", Cells.oneOf(VatTreatment.class));

    static final Layout OPERATORS = Layout.of("operators.csv", ACTIVITY, NAME, NIP, ADDRESS, IBAN);
    static final Layout CUSTOMERS = Layout.of("customers.csv", CUSTOMER, NAME, TAX_ID, COUNTRY, ADDRESS, EMAIL);
    static final Layout CONTRACTS = Layout.of("contracts.csv", CONTRACT, CUSTOMER, ACTIVITY, SIGNED, VAT);

    public static final List<Layout> LAYOUTS = List.of(OPERATORS, CUSTOMERS, CONTRACTS);

    private final Table contractsTable;
    private final Parties inFiles;
    private final Parties all;

    public PartyFiles(InputSet input, Parties known) {
        Map<String, Operator> operators = input.table(OPERATORS).byCode(ACTIVITY, PartyFiles::operator);
        Table customersTable = input.table(CUSTOMERS);
        Map<String, Customer> customers = customersTable.byCode(CUSTOMER, PartyFiles::customer);
        Set<String> customerCodes = new HashSet<>(known.customers().keySet());
        customerCodes.addAll(customers.keySet());
        contractsTable = input.table(CONTRACTS)
                .referring(CUSTOMER, customersTable.register(customerCodes, "party.unknown-customer"));
        inFiles = new Parties(operators, customers, contractsTable.byCode(CONTRACT, row -> contract(row, known)));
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

    private static Optional<Operator> operator(Row row) {
        return Optional.of(
                new Operator(row.get(ACTIVITY), row.get(NAME), row.get(NIP), row.get(ADDRESS), row.get(IBAN)));
    }

    private static Optional<Customer> customer(Row row) {
        Country country = row.get(COUNTRY);
        return row.parse(TAX_ID, cell -> Identifiers.taxId(cell, country))
                .map(taxId -> new Customer(
                        row.get(CUSTOMER), row.get(NAME), taxId, country, row.get(ADDRESS), row.find(EMAIL)));
    }

    private static Optional<Contract> contract(Row row, Parties known) {
        var contract =
                new Contract(row.get(CONTRACT), row.get(CUSTOMER), row.get(ACTIVITY), row.get(SIGNED), row.find(VAT));
        Contract before = known.contracts().get(contract.code());
        if (before != null && before.activity() != contract.activity()) {
            row.fault(
                    ACTIVITY,
                    "party.activity-changed",
                    contract.code(),
                    before.activity().code());
        }
        return Optional.of(contract);
    }
}
