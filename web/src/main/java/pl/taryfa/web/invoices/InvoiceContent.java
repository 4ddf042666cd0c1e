package pl.taryfa.web.invoices;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.contracts.Parties;

/** Everything on an invoice but its number and dates: what a draft is. */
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
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        LocalDate lastDay = month.period().to().date();
        if (contract.signed().isAfter(lastDay)) {
            throw new Refusal("invoice.signed-later", contract.signed(), month);
        }
        Customer buyer = parties.buyer(contract);
        Vat vat = Vat.on(lastDay, contract.vatFor(buyer));
        if (vat.isReverseCharged() && !buyer.country().isOtherEuState()) {
            throw new Refusal("invoice.reverse-charge-outside-eu", buyer.country());
        }
        return Optional.of(new InvoiceContent(
                parties.seller(contract),
                buyer,
                contract.code(),
                contract.signed(),
                month,
                vat,
                InvoicePosition.summing(lines),
                Totals.of(Money.sum(lines, Charge::net), vat),
                lines));
    }

    public List<PlaceLines> annex() {
        return PlaceLines.of(lines);
    }

    /** The names of the tariff versions applied. */
    public String tariffs() {
        return lines.stream().map(line -> line.citation().tariff()).distinct().collect(joining(", "));
    }

    /** The number, from 1, of the position that a line is summed into. */
    public int positionNumber(Charge line) {
        return positions.stream()
                        .map(InvoicePosition::code)
                        .toList()
                        .indexOf(line.position().code())
                + 1;
    }
}
