package pl.taryfa.web.ksef;

import pl.taryfa.common.text.Coded;

/** What is done with a seller's documents as they are issued. */
enum Mode implements Coded {
    /** Nothing is sent, and what is queued stays queued. */
    OFF,
    ONLINE,
    /** They count as issued at once, and must reach KSeF by the next business day (VAT Act, art. 106nda). */
    OFFLINE24
}
