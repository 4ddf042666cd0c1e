package pl.taryfa.transmission.points;

/** A fact that bears on one contract's bill. */
public interface ContractFact {

    String contract();
}
