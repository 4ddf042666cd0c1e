package pl.taryfa.common.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import pl.taryfa.common.text.Text;

/** A table, kept by its columns. One in which no row has a value is left out. */
public record Grid(Text title, List<GridColumn> columns) implements Part {

    public record GridColumn(Text heading, List<Value> values) {

        public boolean isOfFigures() {
            return values.stream().anyMatch(Value.Figure.class::isInstance);
        }
    }

    /** Adds the columns of a list one by one. */
    public static final class Builder<T> {
        private final Text title;
        private final List<T> rows;
        private final List<GridColumn> columns = new ArrayList<>();

        private Builder(Text title, List<T> rows) {
            this.title = title;
            this.rows = rows;
        }

        public Builder<T> column(String headingKey, Function<T, Value> cell) {
            columns.add(
                    new GridColumn(Text.of(headingKey), rows.stream().map(cell).toList()));
            return this;
        }

        public Grid build() {
            return new Grid(title, columns);
        }
    }

    public Grid {
        columns = columns.stream()
                .filter(column -> !column.values().stream().allMatch(Value.NONE::equals))
                .toList();
    }

    public static <T> Builder<T> of(String titleKey, List<T> rows) {
        return new Builder<>(Text.of(titleKey), rows);
    }

    /** The positions of its rows, from 0. */
    public List<Integer> rows() {
        return IntStream.range(0, isEmpty() ? 0 : columns.get(0).values().size())
                .boxed()
                .toList();
    }

    @Override
    public String kind() {
        return "grid";
    }

    @Override
    public boolean isEmpty() {
        return columns.isEmpty();
    }
}
