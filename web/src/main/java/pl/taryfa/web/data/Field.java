package pl.taryfa.web.data;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Wording;

/** A column as a list and a form present it. */
record Field(Layout layout, Column<?> column) {

    static List<Field> of(Layout layout) {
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

    /** A stored cell in a reader's words. */
    public String shown(String cell, Wording say) {
        if (format().kind() == Format.Kind.NUMBER) {
            return say.figures(cell);
        }
        return format().choices().stream()
                .filter(choice -> choice.code().equals(cell))
                .map(choice -> say.text(choice.label()))
                .findFirst()
                .orElse(cell);
    }
}
