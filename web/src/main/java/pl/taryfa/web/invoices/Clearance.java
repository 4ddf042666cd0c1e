package pl.taryfa.web.invoices;

import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.overview.Value;

/** KSeF, as far as documents need to know of it. */
public interface Clearance {
    /** What a correction could say of the invoice that it corrects. */
    enum Original {
        /** Its KSeF number, or that it was issued outside KSeF. */
        SETTLED,
        /** Nothing yet: it, or a correction of it, is still on its way. */
        AWAITED,
        /** KSeF is off and no number is recorded, so it would be cited as issued outside KSeF. */
        UNRECORDED
    }

    /** By contract, for those that have an invoice in a month. */
    Map<String, Original> originalsOf(GasMonth month);

    /**
     * The KSeF number under which a correction cites an invoice; empty if it has none and gets none.
     *
     * @throws Refusal while that is not known
     */
    Optional<String> numberToCite(long originalId);

    /** Called in the transaction that issues a tax document. */
    void issued(long id);

    /** How a tax document stands today. */
    Value standingOf(long id);

    KsefMarks marksOf(long id);

    Optional<byte[]> receiptOf(long id);
}
