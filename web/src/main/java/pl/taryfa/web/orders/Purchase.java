package pl.taryfa.web.orders;

import java.util.Optional;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.quotes.Basket;

/**
 * What a customer asks for.
 *
 * @param contract the one that orders or, in a resale, sells
 */
public record Purchase(Contract contract, Basket basket, Optional<Resale> resale) {
    /** To whom, and out of which holding. */
    public record Resale(Contract buyer, String holding) {}

    public static Purchase of(Contract contract, Basket basket) {
        return new Purchase(contract, basket, Optional.empty());
    }
}
