package pl.taryfa.common.text;

import java.util.List;
import java.util.Locale;

/** A value with a fixed spelling in files, addresses and message keys. */
public interface Coded {

    /** Supplied by the implementing enum. */
    String name();

    /** By default the constant's name in lower case with hyphens: {@code within-day}. */
    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Other spellings that files may use, such as the Polish one. */
    default List<String> aliases() {
        return List.of();
    }
}
