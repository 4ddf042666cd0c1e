package pl.taryfa.web.pages;

import static java.util.function.Predicate.not;

import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.springframework.data.jpa.domain.Specification;
import pl.taryfa.common.table.Spellings;

/** Looks for each word that a user typed, in any order and letter case, with or without Polish accents. */
public final class Search {

    private static final char ESCAPE = '\\';
    private static final String ACCENTED = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ";
    private static final String PLAIN = "acelnoszzACELNOSZZ";

    private Search() {}

    /** Spaces and punctuation in the texts do not count either, so that a NIP is found however it is grouped. */
    public static boolean finds(String typed, Stream<String> texts) {
        List<String> all = texts.toList();
        return wordsOf(typed).allMatch(word -> all.stream().anyMatch(text -> holds(text, word)));
    }

    /** The rows of a table in which some properties, which may be {@code nested.ones}, hold it. */
    public static <E> Specification<E> in(String typed, String... properties) {
        return Specification.allOf(
                wordsOf(typed).map(word -> Search.<E>holding(word, properties)).toList());
    }

    /** The rows in which a property has one of some values. */
    public static <E> Specification<E> among(String property, Collection<?> values) {
        return (root, query, criteria) -> path(root, property).in(values);
    }

    /** A tax number is kept without its country's prefix. */
    private static Stream<String> wordsOf(String typed) {
        return Stream.of(typed.split("\\s+", -1))
                .filter(not(String::isEmpty))
                .map(word -> word.replaceFirst("^[A-Za-z]{2}(?=\\d{8,}$)", ""));
    }

    private static boolean holds(String text, String word) {
        String wanted = Spellings.folded(word);
        return wanted.isEmpty() ? text.contains(word) : Spellings.folded(text).contains(wanted);
    }

    private static <E> Specification<E> holding(String word, String... properties) {
        String pattern = "%" + word.replaceAll("[\\\\%_]", "\\\\$0") + "%";
        return (root, query, builder) -> {
            var criteria = (HibernateCriteriaBuilder) builder;
            return criteria.or(Stream.of(properties)
                    .map(property -> criteria.ilike(
                            plain(path(root, property), criteria), plain(criteria.value(pattern), criteria), ESCAPE))
                    .toArray(Predicate[]::new));
        };
    }

    private static Expression<String> plain(Expression<String> text, HibernateCriteriaBuilder criteria) {
        return criteria.function("translate", String.class, text, criteria.literal(ACCENTED), criteria.literal(PLAIN));
    }

    private static <T> Path<T> path(Path<?> root, String property) {
        int dot = property.indexOf('.');
        return dot < 0 ? root.get(property) : path(root.get(property.substring(0, dot)), property.substring(dot + 1));
    }
}
