package pl.taryfa.web.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import pl.taryfa.web.activities.Activities;

/** Corrected versions of tariff 19, as an admin would make them from its file. */
public final class Tariff19 {
    private Tariff19() {}

    public static String withExitRate(String rate, String name, String from, String to) {
        try (InputStream shipped =
                Activities.installed().get(0).shippedTariffs().get(0).source().open()) {
            return new String(shipped.readAllBytes(), UTF_8)
                    .replace("name,19", "name," + name)
                    .replace("from,2026-01-01", "from," + from)
                    .replace("to,2026-12-31", "to," + to)
                    .replace("Ewy,0.3808", "Ewy," + rate);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
