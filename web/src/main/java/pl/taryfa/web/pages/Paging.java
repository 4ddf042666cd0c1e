package pl.taryfa.web.pages;

import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** Lists are shown a page at a time, and their pages are numbered from 1. */
public final class Paging {

    static final Sort NEWEST_FIRST = Sort.by(Sort.Direction.DESC, "id");

    private static final int PAGE_SIZE = 50;
    private static final int LAST_PAGE = Integer.MAX_VALUE / PAGE_SIZE;

    private Paging() {}

    public static Pageable newestFirst(int page) {
        return sorted(page, NEWEST_FIRST);
    }

    static Pageable sorted(int page, Sort sort) {
        return PageRequest.of(index(page), PAGE_SIZE, sort);
    }

    /** One page of a list that is at hand whole. */
    public static <T> Page<T> of(List<T> all, int page) {
        return of(all, PageRequest.of(index(page), PAGE_SIZE));
    }

    public static <T> Page<T> of(List<T> all, Pageable wanted) {
        return new PageImpl<>(
                all.stream()
                        .skip(wanted.getOffset())
                        .limit(wanted.getPageSize())
                        .toList(),
                wanted,
                all.size());
    }

    private static int index(int page) {
        return Math.min(Math.max(page, 1), LAST_PAGE) - 1;
    }
}
