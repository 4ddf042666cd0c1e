package pl.taryfa.web.invoices;

import pl.taryfa.common.money.Money;

/** An invoice's sums. VAT is taken once, on the net sum. */
public record Totals(Money net, Money vat, Money gross) {

    static Totals of(Money net, Vat tax) {
        Money vat = net.percent(tax.percent());
        return new Totals(net, vat, net.plus(vat));
    }

    Totals minus(Totals other) {
        return new Totals(net.minus(other.net), vat.minus(other.vat), gross.minus(other.gross));
    }
}
