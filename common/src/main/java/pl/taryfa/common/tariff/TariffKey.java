package pl.taryfa.common.tariff;

import java.time.Month;
import java.util.Locale;
import java.util.stream.Stream;
import pl.taryfa.common.text.Coded;

/** The key of a row in a tariff's table, where no enum names the rows. */
public record TariffKey(String code) implements Coded {

    public static TariffKey of(Month month) {
        return new TariffKey(month.name().toLowerCase(Locale.ROOT));
    }

    /** January to December. */
    public static Coded[] months() {
        return Stream.of(Month.values()).map(TariffKey::of).toArray(Coded[]::new);
    }

    @Override
    public String name() {
        return code;
    }
}
