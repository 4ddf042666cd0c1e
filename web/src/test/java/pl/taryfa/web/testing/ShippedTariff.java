package pl.taryfa.web.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.activities.Activities;

/** An activity's first shipped tariff as its file has it, from which a test makes another as an admin would. */
public final class ShippedTariff {
    private ShippedTariff() {}

    public static String of(ActivityKind activity) {
        try (InputStream first =
                Activities.of(activity).shippedTariffs().get(0).source().open()) {
            return new String(first.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String renamed(ActivityKind activity, String name, String from, String to) {
        return of(activity)
                .replaceFirst("\\bname,[^,\\n]+", "name," + name)
                .replaceFirst("\\bfrom,[\\d-]+", "from," + from)
                .replaceFirst("\\bto,[\\d-]+", "to," + to);
    }
}
