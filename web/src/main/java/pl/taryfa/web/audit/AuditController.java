package pl.taryfa.web.audit;

import static java.util.function.Function.identity;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.data.domain.Page;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.Paging;
import tools.jackson.databind.json.JsonMapper;

@Controller
class AuditController {
    private static final LocalDate EARLIEST = LocalDate.EPOCH;
    private static final LocalDate LATEST = LocalDate.of(9999, 1, 1);

    private final AuditRepository events;
    private final JsonMapper json;

    AuditController(AuditRepository events, JsonMapper json) {
        this.events = events;
        this.json = json;
    }

    @GetMapping("/admin/audit")
    String list(@RequestParam(defaultValue = "1") int page, ListQuery query, Model model) {
        Page<AuditEvent> found = Page.empty();
        try {
            found = events.search(
                    startOf(dayIn(query.get("from"), EARLIEST)),
                    startOf(dayIn(query.get("to"), LATEST).plusDays(1)),
                    query.get("actor"),
                    json.writeValueAsString(wordsOf(query)),
                    Paging.newestFirst(page));
        } catch (Refusal refusal) {
            Notices.problem(model, refusal.reason());
        }
        model.addAttribute("events", found).addAttribute("query", query).addAttribute("actors", events.actors());
        return "audit/list";
    }

    /** An event is stored as a key with arguments, so a word may be in either its arguments or its key's text. */
    private static Map<String, List<String>> wordsOf(ListQuery query) {
        return Stream.of(query.search().toLowerCase(Locale.ROOT).split("\\s+", -1))
                .filter(not(String::isEmpty))
                .distinct()
                .collect(toMap(
                        identity(),
                        word -> query.language().catalogue().entrySet().stream()
                                .filter(text -> text.getValue()
                                        .replaceAll("\\{.*?}", "")
                                        .toLowerCase(Locale.ROOT)
                                        .contains(word))
                                .map(Map.Entry::getKey)
                                .toList()));
    }

    private static LocalDate dayIn(String typed, LocalDate otherwise) {
        return typed.isEmpty() ? otherwise : Cells.date(typed);
    }

    private static Instant startOf(LocalDate day) {
        return day.atStartOfDay(GasDay.WARSAW).toInstant();
    }
}
