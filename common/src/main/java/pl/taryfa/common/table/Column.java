package pl.taryfa.common.table;

import java.util.function.Function;

/** A column of a layout: its header, how its cells are read, and whether a row may leave it empty. */
public final class Column<T> {

    private final String name;
    private final Function<String, T> parser;
    private final boolean required;

    private Column(String name, Function<String, T> parser, boolean required) {
        this.name = name;
        this.parser = parser;
        this.required = required;
    }

    /** The parser gets a trimmed cell that is not empty, and throws a {@link Refusal} if it cannot read it. */
    public static <T> Column<T> required(String name, Function<String, T> parser) {
        return new Column<>(name, parser, true);
    }

    /** A column that may be empty, or absent from the file. */
    public static <T> Column<T> optional(String name, Function<String, T> parser) {
        return new Column<>(name, parser, false);
    }

    public String name() {
        return name;
    }

    public boolean isRequired() {
        return required;
    }

    T parse(String cell) {
        return parser.apply(cell);
    }
}
