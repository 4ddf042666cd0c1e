package pl.taryfa.web.data;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Wording;

/** A column as a list and a form present it. */
public record Field(Layout layout, Column<?> column) {

    public static List<Field> of(Layout layout) {
        return layout.columns().stream()
                .map(column -> new Field(layout, column))
                .toList();
    }

    public String name() {
        return column.name();
    }

    public Format<?> format() {
        return column.format();
    }

    public boolean isKey() {
        return layout.key().contains(column);
    }

    public Text label() {
        return layout.labelOf(column);
    }

    public Optional<Text> hint() {
        return Optional.of(String.join(".", "hint", layout.name(), name()))
                .filter(Language.ENGLISH.catalogue()::containsKey)
                .map(Text::of);
    }

    /** Its cell of a stored row, as a list holds it. */
    public Value valueIn(WrittenRow row) {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            return Value.NONE;
        }
        return format().kind() == Format.Kind.NUMBER ? new Value.Figure(new BigDecimal(cell)) : Value.of(inWords(cell));
    }

    /** A stored cell in a reader's words. */
    public String shown(String cell, Wording say) {
        return format().kind() == Format.Kind.NUMBER ? say.figures(cell) : say.text(inWords(cell));
    }

    private Text inWords(String cell) {
        return format().choices().stream()
                .filter(choice -> choice.code().equals(cell))
                .map(Format.Choice::label)
                .findFirst()
                .orElse(Text.of("choice.code", cell));
    }
}
