package pl.taryfa.web.home;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Quote;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.invoices.PlaceLines;

/**
 * What a contract's month would be billed with the data that has come. Gas that the operator buys is left out.
 *
 * @param obstacle why only its booked fees can be told, if that is so
 */
record Cost(
        Contract contract,
        GasMonth month,
        List<PlaceLines> places,
        Money booked,
        Money other,
        Optional<Text> obstacle) {
    static Cost of(Contract contract, GasMonth month, Activity.Pricing pricing, List<Deal> held) {
        try {
            return of(contract, month, pricing.price(contract.code()).charges(), Optional.empty());
        } catch (Refusal refusal) {
            Quote booked = Quote.of(held, month.period());
            return of(
                    contract,
                    month,
                    booked.lines(),
                    Optional.of(Text.of(booked.isComplete() ? "home.booked-only" : "home.no-tariff")));
        }
    }

    private static Cost of(Contract contract, GasMonth month, List<Charge> charges, Optional<Text> obstacle) {
        List<Charge> lines =
                charges.stream().filter(line -> line.stage() != Stage.PURCHASE).toList();
        return new Cost(
                contract,
                month,
                PlaceLines.of(lines),
                Money.sum(Stage.BASIC.among(lines), Charge::net),
                Money.sum(Stage.SECOND.among(lines), Charge::net),
                obstacle);
    }

    public Money net() {
        return booked.plus(other);
    }
}
