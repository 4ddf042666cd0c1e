package pl.taryfa.web.orders;

import java.util.Objects;
import java.util.UUID;
import pl.taryfa.web.contracts.Contract;

/**
 * One sending of a form that orders something.
 *
 * @param request new on each showing of the form
 * @param token that of the basket which it showed
 */
public record Sending(UUID request, String token) {
    public Sending {
        // A form that showed no price has no token.
        token = Objects.toString(token, "");
    }

    /** The same form with the same content, however often it is sent, makes one order. */
    String key(Contract contract) {
        return "%s %s %s".formatted(request, token, contract.code());
    }
}
