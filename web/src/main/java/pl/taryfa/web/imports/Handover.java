package pl.taryfa.web.imports;

import java.util.Optional;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;

/** Implemented where something is kept with a contract that must not pass to another customer along with it. */
public interface Handover {

    /** Why a contract cannot change its customer now, if it cannot. */
    Optional<Text> obstacleTo(Contract contract);
}
