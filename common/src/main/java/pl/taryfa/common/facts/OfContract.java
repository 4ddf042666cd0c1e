package pl.taryfa.common.facts;

/** A fact that bears on one contract's bill. */
public interface OfContract {

    String contract();
}
