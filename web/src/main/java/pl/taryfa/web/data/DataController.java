package pl.taryfa.web.data;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static pl.taryfa.common.facts.Columns.CANCELLED;
import static pl.taryfa.common.facts.Columns.CONTRACT;

import java.security.Principal;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.data.domain.Page;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.imports.Entry;
import pl.taryfa.web.imports.Imports;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.OwnActivities;
import pl.taryfa.web.pages.Paging;

@Controller
@RequestMapping("/office/data")
class DataController {

    /** A stored row, and the address of its form. */
    record Listed(WrittenRow cells, String form) {

        public boolean isCancelled() {
            return cells.value(CANCELLED).equals(Optional.of(true));
        }
    }

    /** A code that a field may take, and what it stands for. */
    record Suggestion(String code, String name) {}

    private final FactStores stores;
    private final PartyStore parties;
    private final Imports imports;
    private final Clock clock;

    DataController(FactStores stores, PartyStore parties, Imports imports, Clock clock) {
        this.stores = stores;
        this.parties = parties;
        this.imports = imports;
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
    String list(
            @PathVariable String name,
            @RequestParam(name = "month") Optional<GasMonth> chosenMonth,
            @RequestParam(defaultValue = "") String search,
            @RequestParam(defaultValue = "1") int page,
            @OwnActivities Set<ActivityKind> own,
            Model model) {
        Layout layout = layout(name, own);
        GasMonth month = chosenMonth.orElse(lastMonth());
        Optional<Page<Listed>> rows = stores.rows(layout, month, own)
                .map(all -> all.stream()
                        .filter(row -> mentions(layout, row, search))
                        .toList())
                .map(found ->
                        Paging.of(found, page).map(row -> new Listed(row, RowForm.addressFor(layout, row, true))));
        List<Field> fields = Field.of(layout).stream()
                .filter(field -> rows.stream()
                        .flatMap(Page::stream)
                        .anyMatch(row -> !row.cells().cell(field.column()).isEmpty()))
                .toList();
        model.addAttribute("layout", layout)
                .addAttribute("month", month)
                .addAttribute("search", search)
                .addAttribute("fields", fields)
                .addAttribute("rows", rows.orElse(null));
        return "data/list";
    }

    @GetMapping("/{name}/row")
    String form(
            @PathVariable String name,
            @RequestParam Map<String, String> cells,
            @OwnActivities Set<ActivityKind> own,
            Model model) {
        return show(RowForm.opened(layout(name, own), cells), own, model);
    }

    @PostMapping("/{name}/row")
    String enter(
            @PathVariable String name,
            @RequestParam Map<String, String> cells,
            @OwnActivities Set<ActivityKind> own,
            Principal clerk,
            Model model,
            RedirectAttributes redirect) {
        RowForm form = RowForm.sent(layout(name, own), cells);
        Entry entry =
                imports.enter(form.asFile(), form.seen(), cells.getOrDefault("confirmed", ""), own, clerk.getName());
        if (entry instanceof Entry.Refused refused) {
            Notices.problem(model, Text.of("data.refused"));
            return show(form.refusedFor(refused.faults()), own, model);
        }
        if (entry instanceof Entry.ToConfirm toConfirm) {
            return show(form, own, model.addAttribute("doubts", toConfirm));
        }
        if (entry instanceof Entry.Saved saved) {
            redirect.addAttribute("month", saved.month().toString());
        }
        Notices.report(redirect, () -> Text.of(entry instanceof Entry.Saved ? "data.saved" : "data.unchanged"));
        return "redirect:/office/data/{name}";
    }

    private String show(RowForm form, Set<ActivityKind> own, Model model) {
        // A row is cancelled from its place in the list, if its layout has one.
        boolean cancellable = stores.rows(form.layout(), lastMonth()).isEmpty();
        model.addAttribute("form", form)
                .addAttribute("fields", cancellable ? form.fields() : form.fieldsToFill())
                .addAttribute("othersIndices", othersIndices(own))
                .addAttribute("suggestions", form.fields().stream().collect(toMap(Field::name, this::suggestions)));
        return "data/form";
    }

    /** The activity's contracts, and the codes of any other layout of its own that is keyed by a column of this field's name. */
    private List<Suggestion> suggestions(Field field) {
        Set<ActivityKind> activity =
                Activities.ownerOf(field.layout()::equals).stream().collect(toSet());
        if (field.column() == CONTRACT) {
            Parties all = parties.load().within(activity);
            return all.contracts().values().stream()
                    .map(contract ->
                            new Suggestion(contract.code(), all.buyer(contract).name()))
                    .toList();
        }
        return stores.layouts(activity).stream()
                .filter(other ->
                        other.key().size() == 1 && other.key().get(0).name().equals(field.name()))
                .filter(other -> !(field.isKey() && field.layout().key().size() == 1))
                .flatMap(other -> stores.rows(other, lastMonth()).orElse(List.of()).stream()
                        .map(row -> new Suggestion(
                                row.cell(other.columns().get(0)),
                                row.cell(other.columns().get(1)))))
                .toList();
    }

    private static boolean mentions(Layout layout, WrittenRow row, String search) {
        String wanted = search.strip().toLowerCase(Locale.ROOT);
        return layout.columns().stream()
                .anyMatch(column -> row.cell(column).toLowerCase(Locale.ROOT).contains(wanted));
    }

    private static List<String> othersIndices(Set<ActivityKind> own) {
        return Stream.of(PriceIndex.values())
                .filter(not(Activities.priceIndicesOf(own)::contains))
                .map(PriceIndex::code)
                .toList();
    }

    private Text groupOf(Layout layout) {
        return Text.of(Activities.ownerOf(layout::equals)
                .map(kind -> "activity." + kind.code())
                .orElse("data.shared"));
    }

    private Layout layout(String name, Set<ActivityKind> own) {
        return stores.layouts(own).stream()
                .filter(layout -> layout.name().equals(name))
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    private GasMonth lastMonth() {
        return GasMonth.lastEndedBy(clock.instant());
    }
}
