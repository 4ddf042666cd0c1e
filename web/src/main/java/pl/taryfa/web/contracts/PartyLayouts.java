package pl.taryfa.web.contracts;

import java.time.LocalDate;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Comparison;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;

/** The layouts of operators.csv, customers.csv and contracts.csv, and each party as a row of its own. */
public final class PartyLayouts {

    private static final int MOST_PAYMENT_DAYS = 365;

    public static final Format<String> EMAIL_FORMAT = Format.of(Format.Kind.CODE, Identifiers::email);

    static final Column<ActivityKind> ACTIVITY =
            Column.required("activity", Format.oneOf(ActivityKind.class, "activity"));
    static final Column<String> NAME = Column.required("name", Cells::text);
    static final Column<String> NIP = Column.required("nip", Identifiers::nip);
    static final Column<String> ADDRESS = Column.required("address", Cells::text);
    static final Column<String> IBAN = Column.required("iban", Identifiers::iban);
    static final Column<String> CUSTOMER = Column.required("customer", Format.CODE);
    static final Column<String> TAX_ID = Column.required("tax_id", Cells::text);
    static final Column<Country> COUNTRY = Column.required("country", Country::parse);
    static final Column<String> EMAIL = Column.optional("email", Identifiers::email);
    static final Column<String> CUSTOMER_IBAN = Column.optional("iban", Identifiers::iban);
    static final Column<String> CONTRACT = Column.required("contract", Format.CODE);
    static final Column<LocalDate> SIGNED = Column.required("signed", Format.DATE);
    static final Column<VatTreatment> VAT = Column.optional(
            "vat",
            new Format<>(
                    Format.Kind.CHOICE,
                    Cells.oneOf(VatTreatment.class),
                    Stream.of(VatTreatment.values())
                            .map(vat -> new Format.Choice(vat.code(), vat.label()))
                            .toList()));
    static final Column<GasDay> STARTS = Column.optional("starts", Format.GAS_DAY);
    static final Column<GasDay> ENDS = Column.optional("ends", Format.GAS_DAY);
    static final Column<Long> PAYMENT_DAYS = Column.optional(
            "payment_days",
            Format.of(Format.Kind.NUMBER, PartyLayouts::paymentDays).within(Format.Range.ROUND));

    public static final Layout OPERATORS = Layout.of("operators.csv", ACTIVITY, NAME, NIP, ADDRESS, IBAN, EMAIL);
    public static final Layout CUSTOMERS =
            Layout.of("customers.csv", CUSTOMER, NAME, TAX_ID, COUNTRY, ADDRESS, EMAIL, CUSTOMER_IBAN);
    public static final Layout CONTRACTS =
            Layout.of("contracts.csv", CONTRACT, CUSTOMER, ACTIVITY, SIGNED, VAT, STARTS, ENDS, PAYMENT_DAYS);

    static final Comparison<Operator> OPERATOR_COMPARISON =
            Comparison.undated(OPERATORS, operator -> of(operator).row(), NAME, ADDRESS, IBAN, EMAIL);
    static final Comparison<Customer> CUSTOMER_COMPARISON =
            Comparison.undated(CUSTOMERS, customer -> of(customer).row(), NAME, ADDRESS, EMAIL, CUSTOMER_IBAN);
    static final Comparison<Contract> CONTRACT_COMPARISON =
            Comparison.undated(CONTRACTS, contract -> of(contract).row(), SIGNED, STARTS, ENDS, PAYMENT_DAYS);

    private PartyLayouts() {}

    public static LaidOut of(Operator operator) {
        return new LaidOut(
                OPERATORS,
                new WrittenRow()
                        .with(ACTIVITY, operator.activity())
                        .with(NAME, operator.name())
                        .with(NIP, operator.nip())
                        .with(ADDRESS, operator.address())
                        .with(IBAN, operator.iban())
                        .with(EMAIL, operator.email()));
    }

    public static LaidOut of(Customer customer) {
        return new LaidOut(
                CUSTOMERS,
                new WrittenRow()
                        .with(CUSTOMER, customer.code())
                        .with(NAME, customer.name())
                        .with(TAX_ID, customer.taxId())
                        .with(COUNTRY, customer.country())
                        .with(ADDRESS, customer.address())
                        .with(EMAIL, customer.email())
                        .with(CUSTOMER_IBAN, customer.iban()));
    }

    public static LaidOut of(Contract contract) {
        return new LaidOut(
                CONTRACTS,
                new WrittenRow()
                        .with(CONTRACT, contract.code())
                        .with(CUSTOMER, contract.customer())
                        .with(ACTIVITY, contract.activity())
                        .with(SIGNED, contract.signed())
                        .with(VAT, contract.vat())
                        .with(STARTS, contract.terms().starts())
                        .with(ENDS, contract.terms().ends())
                        .with(PAYMENT_DAYS, contract.terms().paymentDays()));
    }

    /** The start of a new customer's row. */
    public static WrittenRow blankCustomer() {
        return new WrittenRow().with(COUNTRY, Country.POLAND);
    }

    /** The start of the row of a customer's new contract. */
    public static WrittenRow blankContract(Customer customer) {
        return new WrittenRow().with(CUSTOMER, customer.code());
    }

    private static Long paymentDays(String cell) {
        long days = Cells.whole(cell);
        if (days < 1 || days > MOST_PAYMENT_DAYS) {
            throw new Refusal("party.payment-days", MOST_PAYMENT_DAYS);
        }
        return days;
    }
}
