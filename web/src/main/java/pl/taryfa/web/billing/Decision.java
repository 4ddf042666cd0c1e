package pl.taryfa.web.billing;

import java.time.Instant;
import pl.taryfa.common.text.Coded;

/** A step that someone took with a draft. */
record Decision(Step step, String decidedBy, Instant decidedAt, String note) {

    enum Step implements Coded {
        REVIEWED,
        APPROVED,
        ISSUED
    }
}
