package pl.taryfa.common.table;

import java.util.List;
import java.util.function.Function;
import pl.taryfa.common.text.Refusal;

/** A column of a layout: its header, how its cells are read, and whether a row may leave it empty. */
public final class Column<T> {

    private enum Presence {
        REQUIRED,
        /** The header must have it, but a cell may be empty. */
        SPARSE,
        /** Required, but a dash says that the row has nothing to give. */
        DASH_SKIPS_ROW,
        OPTIONAL,
        /** No file should have it. */
        BARRED
    }

    private final String name;
    private final Format<T> format;
    private final Presence presence;
    private final List<String> otherNames;

    private Column(String name, Format<T> format, Presence presence, String... otherNames) {
        this.name = name;
        this.format = format;
        this.presence = presence;
        this.otherNames = List.of(otherNames);
    }

    public static <T> Column<T> required(String name, Format<T> format) {
        return new Column<>(name, format, Presence.REQUIRED);
    }

    /** A column of text with a parser of its own. */
    public static <T> Column<T> required(String name, Function<String, T> parser) {
        return required(name, Format.of(Format.Kind.TEXT, parser));
    }

    /** A column that may be empty, or absent from the file. */
    public static <T> Column<T> optional(String name, Format<T> format) {
        return new Column<>(name, format, Presence.OPTIONAL);
    }

    /** A column that the file must have, though any of its cells may be empty. */
    public static <T> Column<T> sparse(String name, Format<T> format) {
        return new Column<>(name, format, Presence.SPARSE);
    }

    /** A required column in which {@code -} means that no value was published, so that the row is passed over. */
    public static <T> Column<T> published(String name, Format<T> format) {
        return new Column<>(name, format, Presence.DASH_SKIPS_ROW);
    }

    /** A column that is known only so that any value in it is refused, for a reason given by its text's key. */
    public static <T> Column<T> barred(String name, String reasonKey) {
        Format<T> refusing = Format.of(Format.Kind.TEXT, cell -> {
            throw new Refusal(reasonKey);
        });
        return new Column<>(name, refusing, Presence.BARRED);
    }

    /** The same column, known under further headers. */
    public Column<T> alsoNamed(String... headers) {
        return new Column<>(name, format, presence, headers);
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
        return presence == Presence.REQUIRED || presence == Presence.DASH_SKIPS_ROW;
    }

    public boolean mustBeInHeader() {
        return isRequired() || presence == Presence.SPARSE;
    }

    public boolean isBarred() {
        return presence == Presence.BARRED;
    }

    boolean canSkipRow() {
        return presence == Presence.DASH_SKIPS_ROW;
    }

    List<String> otherNames() {
        return otherNames;
    }

    T parse(String cell) {
        return format.parser().apply(cell);
    }
}
