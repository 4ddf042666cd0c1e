package pl.taryfa.web.api;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.pages.Paging;

/** The page of a list that a request asks for. */
@ParameterObject
public record Slice(
        @Parameter(description = "From 1, which is the default.") @Nullable
        Integer page,

        @Parameter(description = "1 to 500; 50 by default.") @Nullable
        Integer size) {
    private static final int USUAL_SIZE = 50;
    private static final int LARGEST_SIZE = 500;
    private static final int LAST_PAGE = 1_000_000;

    /** One page of a list, and the length of the whole. */
    public record Paged<T>(List<T> items, int page, int size, long total) {}

    /** Of a list that the database pages, the newest first. */
    public <S, T> Paged<T> of(Function<Pageable, Page<S>> source, Function<S, T> shown) {
        Pageable wanted = wanted();
        Page<T> found = source.apply(wanted).map(shown);
        return new Paged<>(
                found.getContent(), wanted.getPageNumber() + 1, wanted.getPageSize(), found.getTotalElements());
    }

    /** Of a list that is at hand whole. */
    public <S, T> Paged<T> of(List<S> all, Function<S, T> shown) {
        return of(wanted -> Paging.of(all, wanted), shown);
    }

    private Pageable wanted() {
        int number = Objects.requireNonNullElse(page, 1);
        int length = Objects.requireNonNullElse(size, USUAL_SIZE);
        if (number < 1 || number > LAST_PAGE || length < 1 || length > LARGEST_SIZE) {
            throw new Refusal("api.paging", LARGEST_SIZE);
        }
        return PageRequest.of(number - 1, length, Sort.by(Sort.Direction.DESC, "id"));
    }
}
