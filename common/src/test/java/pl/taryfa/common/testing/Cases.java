package pl.taryfa.common.testing;

import java.time.LocalDate;
import java.util.Optional;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Complaint;

/** Cases for a test. */
public final class Cases {

    private Cases() {}

    /** Contract A's case R-1, which has only been received. */
    public static Complaint open(CaseKind kind, boolean ownMeter) {
        return new Complaint(
                "R-1",
                "A",
                kind,
                LocalDate.of(2026, 1, 5),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                ownMeter);
    }
}
