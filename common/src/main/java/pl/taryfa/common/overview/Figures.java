package pl.taryfa.common.overview;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.text.Text;

/** Values, each beside its name. */
public record Figures(List<Named> values) implements Part {
    public static final Figures NONE = new Figures(List.of());

    public record Named(Text name, Value value) {}

    /** These and one more, named by its text's key. One with no value is left out. */
    public Figures and(String nameKey, Value value) {
        return value.equals(Value.NONE)
                ? this
                : new Figures(Stream.concat(values.stream(), Stream.of(new Named(Text.of(nameKey), value)))
                        .toList());
    }

    @Override
    public String kind() {
        return "figures";
    }

    @Override
    public boolean isEmpty() {
        return values.isEmpty();
    }
}
