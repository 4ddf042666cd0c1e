package pl.taryfa.transmission.points;

import java.util.List;

/** A fact about one contract at one point. */
public interface PointFact extends ContractFact {

    String point();

    default List<String> contractAndPoint() {
        return List.of(contract(), point());
    }
}
