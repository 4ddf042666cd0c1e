package pl.taryfa.web.billing;

import pl.taryfa.common.text.Coded;

/** Where a bill stands today. */
enum BillState implements Coded {
    /** It cannot be billed until something is mended. */
    PARKED,
    /** Its drafts wait for a clerk: they have a doubtful line, differ sharply from last month, take a document back or follow an upgrade. */
    HELD,
    TO_APPROVE,
    /** Its correction waits until KSeF has dealt with the documents before it. */
    AWAITS_KSEF,
    /** Its drafts can be issued. */
    DRAFT,
    /** Nothing can be drafted until the data of its second stage is complete. */
    WAITING,
    /** Its basic invoice is issued, and the next run will draft its second stage. */
    SECOND_STAGE_DUE,
    INVOICED,
    /** A draft whose contract has since had a document from another run. */
    OVERTAKEN,
    NO_INVOICE;

    boolean isUnissuedDraft() {
        return this == HELD || this == TO_APPROVE || this == AWAITS_KSEF || this == DRAFT;
    }
}
