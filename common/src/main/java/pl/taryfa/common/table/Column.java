package pl.taryfa.common.table;

import java.util.function.Function;

/** A column of a layout: its header, how its cells are read, and whether a row may leave it empty. */
public final class Column<T> {

    private final String name;
    private final Format<T> format;
    private final boolean required;

    private Column(String name, Format<T> format, boolean required) {
        this.name = name;
        this.format = format;
        this.required = required;
    }

    public static <T> Column<T> required(String name, Format<T> format) {
        return new Column<>(name, format, true);
    }

    /** A column of text with a parser of its own. */
    public static <T> Column<T> required(String name, Function<String, T> parser) {
        return required(name, Format.of(Format.Kind.TEXT, parser));
    }

    /** A column that may be empty, or absent from the file. */
    public static <T> Column<T> optional(String name, Format<T> format) {
        return new Column<>(name, format, false);
    }

    public static <T> Column<T> optional(String name, Function<String, T> parser) {
        return optional(name, Format.of(Format.Kind.TEXT, parser));
    }

    public String name() {
        return name;
    }

    public Format<T> format() {
        return format;
    }

    public boolean isRequired() {
        return required;
    }

    T parse(String cell) {
        return format.parser().apply(cell);
    }
}
