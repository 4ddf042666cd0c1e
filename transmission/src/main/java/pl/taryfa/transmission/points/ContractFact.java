package pl.taryfa.transmission.points;

import pl.taryfa.common.facts.OfContract;

/** A fact that bears on one contract's bill. */
public interface ContractFact extends OfContract {

    @Override
    String contract();
}
