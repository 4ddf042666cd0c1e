package pl.taryfa.common.calculation;

import pl.taryfa.common.text.Text;

/** A letter in a tariff's formula, such as {@code S_s}, and what it stands for. An underscore starts a subscript. */
public record Symbol(String name, Text meaning) {

    public static Symbol of(String name, String meaningKey, Object... args) {
        return new Symbol(name, Text.of(meaningKey, args));
    }
}
