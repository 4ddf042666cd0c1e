package pl.taryfa.web.pages;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Language;

/** What the address of a list asks for: a search, filters, an order and a page, or the whole as a workbook. */
public record ListQuery(Map<String, String> parameters, Language language) {

    /** Empty if it is not given. Control characters are dropped, since the database takes no NUL. */
    public String get(String name) {
        return parameters.getOrDefault(name, "").replaceAll("\\p{Cc}", "").strip();
    }

    public String search() {
        return get("search");
    }

    /** The value that a filter has picked by its code, if any. */
    public <E extends Coded> Optional<E> picked(String filter, Collection<E> values) {
        return values.stream().filter(value -> value.code().equals(get(filter))).findFirst();
    }

    /** Those values that a filter lets through. */
    public <E extends Coded> Collection<E> allowed(String filter, Collection<E> values) {
        return picked(filter, values).<Collection<E>>map(List::of).orElse(values);
    }

    public String sort() {
        return get("sort").replaceFirst("^-", "");
    }

    public boolean descending() {
        return get("sort").startsWith("-");
    }

    int page() {
        return get("page").matches("\\d{1,9}") ? Integer.parseInt(get("page")) : 1;
    }

    public boolean wantsWorkbook() {
        return get("format").equals("xlsx");
    }
}
