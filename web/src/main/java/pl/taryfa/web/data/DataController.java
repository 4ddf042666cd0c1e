package pl.taryfa.web.data;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.OwnActivities;

@Controller
@RequestMapping("/office/data")
class DataController {
    private final FactStores stores;
    private final Clock clock;

    DataController(FactStores stores, Clock clock) {
        this.stores = stores;
        this.clock = clock;
    }

    @GetMapping
    String index(@OwnActivities Set<ActivityKind> own, Model model) {
        model.addAttribute(
                "groups",
                stores.layouts(own).stream().collect(groupingBy(this::groupOf, LinkedHashMap::new, toList())));
        return "data/index";
    }

    @GetMapping("/{name}")
    ModelAndView list(
            @PathVariable String name,
            @RequestParam(name = "month") Optional<GasMonth> chosenMonth,
            ListQuery query,
            @OwnActivities Set<ActivityKind> own) {
        Layout layout = named(name, stores.layouts(own).stream());
        GasMonth month = chosenMonth.orElse(GasMonth.lastEndedBy(clock.instant()));
        Optional<List<WrittenRow>> stored = stores.rows(layout, month, own);
        List<WrittenRow> rows = stored.orElse(List.of());
        var listing = new Listing<WrittenRow>("file." + name, query, row -> RowForm.addressFor(layout, row, true))
                .striking(row -> row.value(Columns.CANCELLED).equals(Optional.of(true)));
        Field.of(layout).stream()
                .filter(field ->
                        rows.stream().anyMatch(row -> !row.cell(field.column()).isEmpty()))
                .forEach(field -> listing.column(field.name(), field.label().key(), field::valueIn));
        return listing.show("data/list", rows)
                .addObject("layout", layout)
                .addObject("month", month)
                .addObject("listable", stored.isPresent());
    }

    static Layout named(String name, Stream<Layout> layouts) {
        return layouts.filter(layout -> layout.name().equals(name)).findFirst().orElseThrow(NotFound::new);
    }

    private Text groupOf(Layout layout) {
        return Text.of(Activities.ownerOf(layout::equals)
                .map(kind -> "activity." + kind.code())
                .orElse("data.shared"));
    }
}
