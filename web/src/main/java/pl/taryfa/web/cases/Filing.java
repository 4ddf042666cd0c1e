package pl.taryfa.web.cases;

import java.util.Optional;
import java.util.UUID;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.web.contracts.Contract;

/**
 * A new case, as its form was sent.
 *
 * @param particulars its row, but for the number
 * @param request new on each showing of the form
 */
public record Filing(
        Contract contract,
        WrittenRow particulars,
        Channel channel,
        Writing writing,
        Optional<Disputed> disputed,
        UUID request) {}
