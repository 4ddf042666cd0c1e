package pl.taryfa.common.lapses;

import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** A standard of service in a tariff's list. Its code is the letter of its row. */
public interface LapseKind extends Coded {

    /** True for a delay. */
    boolean isPaidByTheDay();

    Text label();
}
