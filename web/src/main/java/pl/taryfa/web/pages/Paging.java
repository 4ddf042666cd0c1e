package pl.taryfa.web.pages;

import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** Lists are shown a page at a time, and their pages are numbered from 1. */
public final class Paging {

    private static final int PAGE_SIZE = 50;
    private static final int LAST_PAGE = Integer.MAX_VALUE / PAGE_SIZE;

    private Paging() {}

    public static Pageable newestFirst(int page) {
        int index = Math.min(Math.max(page, 1), LAST_PAGE) - 1;
        return PageRequest.of(index, PAGE_SIZE, Sort.Direction.DESC, "id");
    }
}
