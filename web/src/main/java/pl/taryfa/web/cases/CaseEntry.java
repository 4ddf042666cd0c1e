package pl.taryfa.web.cases;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;

/**
 * One entry in a case's thread.
 *
 * @param detail the date, login or document number that its kind names
 * @param invoiceId the correction that it links
 */
record CaseEntry(
        long id,
        Kind kind,
        Instant writtenAt,
        String author,
        boolean byStaff,
        String detail,
        String body,
        @Nullable Long invoiceId) {
    enum Kind implements Coded {
        FILED,
        MESSAGE,
        NOTE,
        ASSIGNED,
        INSPECTION_STARTED,
        INSPECTION_ENDED,
        METER_CHECKED,
        METER_SENT,
        ANSWERED,
        WITHDRAWN,
        CORRECTED,
        NO_CORRECTION;

        public boolean isInternal() {
            return this == NOTE || this == ASSIGNED;
        }

        Text label(String detail) {
            return Text.of("case-entry." + code(), detail);
        }
    }

    record Attached(long id, long entryId, String name) {}

    public Text label() {
        return kind.label(detail);
    }

    /** A customer is not told the logins of staff. */
    public Text authorFor(SignedIn reader) {
        return byStaff && !reader.isStaff() ? Text.of("cases.the-operator") : Text.of("choice.code", author);
    }
}
