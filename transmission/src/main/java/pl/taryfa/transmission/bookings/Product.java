package pl.taryfa.transmission.bookings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.text.Coded;

/** The term for which capacity is sold (4.1.4), and the special terms of a plant's start-up (4.3). */
public enum Product implements Coded {
    YEARLY("roczny roczna"),
    QUARTERLY("kwartalny kwartalna"),
    MONTHLY("miesięczny miesięczna"),
    DAILY("dobowy dobowa"),
    WITHIN_DAY("śróddzienny śróddzienna"),
    START_UP("rozruch");

    /** Its Polish spellings, separated by spaces. */
    private final String polish;

    Product(String polish) {
        this.polish = polish;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish.split(" "));
    }

    /** Priced with a multiplier (10.1.1). */
    public boolean isShortTerm() {
        return this != YEARLY && this != START_UP;
    }

    public static List<Product> shortTerm() {
        return Stream.of(values()).filter(Product::isShortTerm).toList();
    }

    public boolean lastsOneDayAtMost() {
        return this == DAILY || this == WITHIN_DAY;
    }

    /** The whole term of the product that includes a day; a start-up has no set term. */
    public Optional<GasPeriod> termAround(GasDay day) {
        return switch (this) {
            case YEARLY -> Optional.of(day.gasYear());
            case QUARTERLY -> Optional.of(day.quarter());
            case MONTHLY -> Optional.of(day.month().period());
            case DAILY, WITHIN_DAY -> Optional.of(day.period());
            case START_UP -> Optional.empty();
        };
    }
}
