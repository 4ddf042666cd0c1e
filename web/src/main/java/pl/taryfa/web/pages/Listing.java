package pl.taryfa.web.pages;

import java.math.BigDecimal;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.sales.Prompt;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** A list's columns and filters. From them come its page, with search, sorting and paging, and its workbook. */
public final class Listing<T> {

    private static final int COLUMN_WIDTH = 24;

    /** Its id is empty if the list cannot be sorted by it. */
    record ListColumn<T>(String id, Text heading, Function<T, Value> cell) {}

    record Filter<T>(String name, Text label, List<Prompt.Option> options, Function<T, String> codeOf) {}

    /** A row as the page shows it. */
    record Line(List<Value> values, String href, boolean struck) {}

    /** What the template is given. */
    record Shown(
            ListQuery query,
            List<? extends ListColumn<?>> columns,
            List<? extends Filter<?>> filters,
            Page<Line> lines) {

        public boolean isOfFigures(int column) {
            return lines.stream().anyMatch(line -> line.values().get(column) instanceof Value.Figure);
        }

        public boolean isNarrowed() {
            return !query.search().isEmpty()
                    || filters.stream()
                            .anyMatch(filter -> !query.get(filter.name()).isEmpty());
        }
    }

    private final Text title;
    private final ListQuery query;
    private final Function<T, String> href;
    private final List<ListColumn<T>> columns = new ArrayList<>();
    private final List<ListColumn<T>> details = new ArrayList<>();
    private final List<Filter<T>> filters = new ArrayList<>();
    private Predicate<T> struck = row -> false;

    public Listing(String titleKey, ListQuery query, Function<T, String> href) {
        this.title = Text.of(titleKey);
        this.query = query;
        this.href = href;
    }

    /** In a list that the database sorts, the id is the entity's property. */
    public Listing<T> column(String id, String headingKey, Function<T, Value> cell) {
        columns.add(new ListColumn<>(id, Text.of(headingKey), cell));
        return this;
    }

    /** A column that the page has no room for. It is searched, and is in the workbook. */
    public Listing<T> detail(String headingKey, Function<T, Value> cell) {
        details.add(new ListColumn<>("", Text.of(headingKey), cell));
        return this;
    }

    /** A filter that the database applies. */
    public <E extends Coded> Listing<T> filter(String name, String labelKey, String group, Collection<E> values) {
        return filter(name, labelKey, optionsOf(group, values), row -> query.get(name));
    }

    /** A choice among values that texts name as {@code <group>.<code>}. With fewer than two, it is left out. */
    public <E extends Coded> Listing<T> filter(
            String name, String labelKey, String group, Collection<E> values, Function<T, E> valueOf) {
        return filter(
                name,
                labelKey,
                optionsOf(group, values),
                row -> valueOf.apply(row).code());
    }

    public Listing<T> filter(String name, String labelKey, List<Prompt.Option> options, Function<T, String> codeOf) {
        if (options.size() > 1) {
            filters.add(new Filter<>(name, Text.of(labelKey), options, codeOf));
        }
        return this;
    }

    public Listing<T> striking(Predicate<T> withdrawn) {
        struck = withdrawn;
        return this;
    }

    /** For rows that are at hand whole, in their usual order. */
    public ModelAndView show(String template, List<T> all) {
        Stream<T> found = all.stream().filter(this::passesFilters).filter(this::isFound);
        List<T> rows =
                sortColumn().map(this::orderBy).map(found::sorted).orElse(found).toList();
        return query.wantsWorkbook() ? workbook(rows) : page(template, Paging.of(rows, query.page()));
    }

    /** For rows that the database searches, filters and sorts. They come the newest first unless a column is chosen. */
    public ModelAndView show(String template, Function<Pageable, Page<T>> source) {
        Sort.Direction direction = query.descending() ? Sort.Direction.DESC : Sort.Direction.ASC;
        Sort sort = sortColumn()
                .map(column -> Sort.by(direction, column.id()))
                .orElse(Sort.unsorted())
                .and(Paging.NEWEST_FIRST);
        return query.wantsWorkbook()
                ? workbook(source.apply(Pageable.unpaged(sort)).getContent())
                : page(template, source.apply(Paging.sorted(query.page(), sort)));
    }

    private ModelAndView page(String template, Page<T> rows) {
        Page<Line> lines = rows.map(row -> new Line(
                columns.stream().map(column -> column.cell().apply(row)).toList(), href.apply(row), struck.test(row)));
        return new ModelAndView(template, "list", new Shown(query, columns, filters, lines));
    }

    private ModelAndView workbook(List<T> rows) {
        String name = title.in(query.language());
        return Download.XLSX.asView(Download.fileName(name, "xlsx"), SheetWriter.workbook(name, workbook -> {
            var sheet = new SheetWriter<>(workbook, title, query.language(), rows);
            allColumns().forEach(column -> sheet.column(column.heading().key(), COLUMN_WIDTH, column.cell()::apply));
        }));
    }

    private Stream<ListColumn<T>> allColumns() {
        return Stream.concat(columns.stream(), details.stream());
    }

    private Optional<ListColumn<T>> sortColumn() {
        return columns.stream()
                .filter(column -> !column.id().isEmpty() && column.id().equals(query.sort()))
                .findFirst();
    }

    private boolean passesFilters(T row) {
        return filters.stream()
                .allMatch(filter -> query.get(filter.name()).isEmpty()
                        || query.get(filter.name()).equals(filter.codeOf().apply(row)));
    }

    private boolean isFound(T row) {
        return query.search().isEmpty()
                || Search.finds(
                        query.search(),
                        allColumns().map(column -> written(column.cell().apply(row))));
    }

    /** Figures by size, and anything else as the reader's language orders words. */
    private Comparator<T> orderBy(ListColumn<T> column) {
        Comparator<Value> order = Comparator.<Value, Boolean>comparing(Value.Figure.class::isInstance)
                .thenComparing(value -> value instanceof Value.Figure figure ? figure.number() : BigDecimal.ZERO)
                .thenComparing(
                        this::written, Collator.getInstance(query.language().locale()));
        return Comparator.comparing(column.cell(), query.descending() ? order.reversed() : order);
    }

    private String written(Value value) {
        if (value instanceof Value.Figure figure) {
            return figure.number().toPlainString();
        } else if (value instanceof Value.Day day) {
            return day.date().toString();
        } else if (value instanceof Value.State state) {
            return state.text().in(query.language());
        }
        return ((Value.Words) value)
                .text()
                .map(text -> text.in(query.language()))
                .orElse("");
    }

    private static List<Prompt.Option> optionsOf(String group, Collection<? extends Coded> values) {
        return values.stream()
                .map(value -> new Prompt.Option(value.code(), Text.of(group + "." + value.code())))
                .toList();
    }
}
