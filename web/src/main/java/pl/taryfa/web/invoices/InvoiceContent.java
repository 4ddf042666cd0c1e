package pl.taryfa.web.invoices;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.vat.VatRates;

/** A contract's month as documents put it: the parties, the tax, and lines summed into positions. */
public record InvoiceContent(
        Operator seller,
        Customer buyer,
        String contract,
        LocalDate contractSigned,
        GasMonth month,
        Vat vat,
        List<InvoicePosition> positions,
        Totals totals,
        List<Charge> lines) {

    /**
     * The basic invoice of a contract's month; empty if no charge belongs on one.
     *
     * @throws Refusal if the parties' data does not allow an invoice
     */
    public static Optional<InvoiceContent> basic(
            Contract contract, Parties parties, GasMonth month, List<Charge> charges) {
        List<Charge> lines = Stage.BASIC.among(charges);
        return lines.isEmpty() ? Optional.empty() : Optional.of(of(contract, parties, month, lines));
    }

    /** A month's first invoice, at the shipped rate of VAT. */
    public static Optional<InvoiceContent> first(
            Contract contract, Parties parties, GasMonth month, ContractCharges priced) {
        return first(contract, parties, month, priced, VatRates.SHIPPED);
    }

    /** A month's first invoice: the basic one where there are stages or data is awaited, and otherwise all that is sold. */
    public static Optional<InvoiceContent> first(
            Contract contract, Parties parties, GasMonth month, ContractCharges priced, VatRates rates) {
        boolean basicOnly = Activities.of(contract.activity()).invoicing().hasStages()
                || !priced.holds().isEmpty();
        List<Charge> lines = priced.charges().stream()
                .filter(line -> basicOnly ? line.stage() == Stage.BASIC : line.stage() != Stage.PURCHASE)
                .toList();
        return lines.isEmpty() ? Optional.empty() : Optional.of(of(contract, parties, month, lines, rates));
    }

    /** At the shipped rate of VAT. */
    public static InvoiceContent of(Contract contract, Parties parties, GasMonth month, List<Charge> lines) {
        return of(contract, parties, month, lines, VatRates.SHIPPED);
    }

    /** Throws a {@link Refusal} if the parties' data or the rates do not allow an invoice. */
    public static InvoiceContent of(
            Contract contract, Parties parties, GasMonth month, List<Charge> lines, VatRates rates) {
        LocalDate lastDay = month.lastDate();
        if (contract.signed().isAfter(lastDay)) {
            throw new Refusal("invoice.signed-later", contract.signed(), month);
        }
        Customer buyer = parties.buyer(contract);
        Vat vat = Vat.on(lastDay, contract.vatFor(buyer), rates);
        if (vat.isReverseCharged() && !buyer.country().isOtherEuState()) {
            throw new Refusal("invoice.reverse-charge-outside-eu", buyer.country());
        }
        return summing(parties.seller(contract), buyer, contract.code(), contract.signed(), month, vat, lines);
    }

    public InvoiceContent withLines(List<Charge> others) {
        return summing(seller, buyer, contract, contractSigned, month, vat, others);
    }

    /** For a statement, to which the customer's own invoice adds the tax. */
    public InvoiceContent untaxed() {
        return summing(seller, buyer, contract, contractSigned, month, Vat.NOT_OURS, lines);
    }

    /** True while no charge of the second stage has joined it. */
    public boolean isBasicOnly() {
        return lines.stream().allMatch(line -> line.stage() == Stage.BASIC);
    }

    public List<PlaceLines> annex() {
        return PlaceLines.of(lines);
    }

    Optional<InvoicePosition> position(String code) {
        return positions.stream()
                .filter(position -> position.code().equals(code))
                .findFirst();
    }

    /** The number, from 1, of the position that a line is summed into. */
    public int positionNumber(Charge line) {
        return positions.stream()
                        .map(InvoicePosition::code)
                        .toList()
                        .indexOf(line.position().code())
                + 1;
    }

    private static InvoiceContent summing(
            Operator seller,
            Customer buyer,
            String contract,
            LocalDate signed,
            GasMonth month,
            Vat vat,
            List<Charge> lines) {
        Totals totals = Totals.of(Money.sum(lines, Charge::net), vat);
        return new InvoiceContent(
                seller, buyer, contract, signed, month, vat, InvoicePosition.summing(lines), totals, lines);
    }
}
