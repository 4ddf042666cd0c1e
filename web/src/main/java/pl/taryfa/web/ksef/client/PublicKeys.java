package pl.taryfa.web.ksef.client;

import static java.util.Comparator.comparing;

import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import pl.taryfa.common.text.Text;

/** The Ministry's keys, fetched when first needed and again when KSeF says that one is withdrawn. */
final class PublicKeys {
    private final Wire wire;
    private final Clock clock;
    private List<Replies.PublicKey> known = List.of();

    PublicKeys(Wire wire, Clock clock) {
        this.clock = clock;
        this.wire = wire;
    }

    <T> T using(String usage, Function<Replies.PublicKey, T> call) {
        try {
            return call.apply(newest(usage));
        } catch (KsefFailure failure) {
            if (!failure.is(ErrorCode.KEY_WITHDRAWN)) {
                throw failure;
            }
            known = List.of();
            return call.apply(newest(usage));
        }
    }

    private Replies.PublicKey newest(String usage) {
        if (known.isEmpty()) {
            known = List.of(wire.send(wire.get("/security/public-key-certificates"), Replies.PublicKey[].class));
        }
        // A successor can be published before it is valid.
        Predicate<Replies.PublicKey> hasStarted =
                key -> !key.validFrom().toInstant().isAfter(clock.instant());
        return known.stream()
                .filter(key -> key.usage().contains(usage))
                .max(comparing(hasStarted::test).thenComparing(Replies.PublicKey::validFrom))
                .orElseThrow(() -> new KsefFailure(Text.of("ksef.unexpected-reply")));
    }
}
