package pl.taryfa.web.pages;

import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import java.util.Collection;
import java.util.stream.Stream;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.springframework.data.jpa.domain.Specification;
import pl.taryfa.common.table.Spellings;

/** Looks for what a user typed, in any letter case. */
public final class Search {

    private static final char ESCAPE = '\\';

    private Search() {}

    /** Accents, spaces and punctuation do not count either, so that a NIP is found however it is grouped. */
    public static boolean finds(String typed, Stream<String> texts) {
        String wanted = Spellings.folded(typed);
        return texts.anyMatch(text ->
                wanted.isEmpty() ? text.contains(typed) : Spellings.folded(text).contains(wanted));
    }

    /** The rows of a table in which one of some properties, which may be {@code nested.ones}, holds it. */
    public static <E> Specification<E> in(String typed, String... properties) {
        String pattern = "%" + typed.replaceAll("[\\\\%_]", "\\\\$0") + "%";
        return (root, query, criteria) -> criteria.or(Stream.of(properties)
                .map(property -> ((HibernateCriteriaBuilder) criteria)
                        .ilike(Search.<String>path(root, property), pattern, ESCAPE))
                .toArray(Predicate[]::new));
    }

    /** The rows in which a property has one of some values. */
    public static <E> Specification<E> among(String property, Collection<?> values) {
        return (root, query, criteria) -> path(root, property).in(values);
    }

    private static <T> Path<T> path(Path<?> root, String property) {
        int dot = property.indexOf('.');
        return dot < 0 ? root.get(property) : path(root.get(property.substring(0, dot)), property.substring(dot + 1));
    }
}
