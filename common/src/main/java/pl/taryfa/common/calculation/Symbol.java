package pl.taryfa.common.calculation;

import pl.taryfa.common.text.Text;

/** A letter in a tariff's formula, such as {@code S_s}, and what it stands for. An underscore starts a subscript. */
public record Symbol(String name, Text meaning) {

    public static Symbol of(String name, String meaningKey, Object... args) {
        return new Symbol(name, Text.of(meaningKey, args));
    }

    /** One of several like it in a formula, counted from 0 and numbered from 1. The only one gets no number. */
    public static Symbol numbered(String name, int index, int count, String meaningKey) {
        return of(numberedName(name, index, count), meaningKey);
    }

    public static String numberedName(String name, int index, int count) {
        return count == 1 ? name : name + (name.contains("_") ? "" : "_") + (index + 1);
    }
}
