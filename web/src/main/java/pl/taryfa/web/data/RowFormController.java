package pl.taryfa.web.data;

import static java.util.function.Predicate.not;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.cases.CaseFiles;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.PartyFiles;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.imports.Entry;
import pl.taryfa.web.imports.Imports;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.OwnActivities;

/** The form of one row of any layout that an upload takes. It is checked and saved the way of an upload. */
@Controller
@RequestMapping("/office/data/{name}/row")
class RowFormController {
    /** A page of the back office, with a query that is already encoded. */
    private static final Pattern OWN_PAGE = Pattern.compile("/office(/[a-z]+)+(\\?[\\w%=&.+*-]*)?");

    private final FactStores stores;
    private final Suggestions suggestions;
    private final Imports imports;
    private final Clock clock;

    RowFormController(FactStores stores, Suggestions suggestions, Imports imports, Clock clock) {
        this.stores = stores;
        this.suggestions = suggestions;
        this.imports = imports;
        this.clock = clock;
    }

    @GetMapping
    String form(
            @PathVariable String name,
            @RequestParam Map<String, String> cells,
            @OwnActivities Set<ActivityKind> own,
            Locale locale,
            Model model) {
        Layout layout = layout(name, own);
        return show(RowForm.opened(layout, cells), backOf(layout, cells), own, locale, model);
    }

    @PostMapping
    String enter(
            @PathVariable String name,
            @RequestParam Map<String, String> cells,
            @AuthenticationPrincipal SignedIn clerk,
            Locale locale,
            Model model,
            RedirectAttributes redirect) {
        Set<ActivityKind> own = clerk.activities();
        RowForm form = RowForm.sent(layout(name, own), cells);
        Optional<String> back = backOf(form.layout(), cells);
        Entry entry =
                imports.enter(form.asFile(), form.seen(), cells.getOrDefault("confirmed", ""), own, clerk.login());
        if (entry instanceof Entry.Refused refused) {
            Notices.problem(model, Text.of("data.refused"));
            return show(form.refusedFor(refused.faults()), back, own, locale, model);
        }
        if (entry instanceof Entry.ToConfirm toConfirm) {
            return show(form, back, own, locale, model.addAttribute("doubts", toConfirm));
        }
        if (entry instanceof Entry.Saved saved && back.isEmpty()) {
            redirect.addAttribute("month", saved.month().toString());
        }
        String savedKey = back.isEmpty() ? "data.saved" : "records.saved";
        Notices.report(redirect, () -> Text.of(entry instanceof Entry.Saved ? savedKey : "data.unchanged"));
        return "redirect:"
                + back.map(page -> recordOf(form, cells).orElse(page)).orElse("/office/data/{name}");
    }

    private String show(RowForm form, Optional<String> back, Set<ActivityKind> own, Locale locale, Model model) {
        GasMonth month = GasMonth.lastEndedBy(clock.instant());
        // A row is cancelled from its place in the list, if its layout has one.
        boolean cancellable = stores.rows(form.layout(), month).isEmpty();
        model.addAttribute("form", form)
                .addAttribute("fields", cancellable ? form.fields() : form.fieldsToFill())
                .addAttribute("back", back.orElse(null))
                .addAttribute("othersIndices", othersIndices(own))
                .addAttribute("suggestions", suggestions.of(form, own, month, Language.of(locale)));
        return "data/form";
    }

    /** The page of a new customer, contract or point, where the clerk goes on with it. */
    private static Optional<String> recordOf(RowForm form, Map<String, String> cells) {
        String key = form.layout().key().get(0).name();
        String code = Cells.tidy(cells.getOrDefault(key, ""));
        if (form.replacing() || form.layout().key().size() > 1) {
            return Optional.empty();
        }
        return switch (key) {
            case "customer" -> Optional.of(Links.customer(code));
            case "contract" -> Optional.of(Links.contract(Role.CLERK.area(), code));
            case "point" -> Activities.ownerOf(form.layout()::equals).map(activity -> Links.site(activity, code));
            default -> Optional.empty();
        };
    }

    /** The record's page that the form was opened from; empty for the list of its layout's rows. */
    private static Optional<String> backOf(Layout layout, Map<String, String> cells) {
        return Optional.ofNullable(cells.get("back"))
                .filter(OWN_PAGE.asMatchPredicate())
                .or(() -> Optional.of("/office/contracts").filter(page -> PartyFiles.LAYOUTS.contains(layout)))
                .or(() -> Optional.of("/office/cases")
                        .filter(page -> CaseFiles.layouts().contains(layout)));
    }

    private static List<String> othersIndices(Set<ActivityKind> own) {
        return Stream.of(PriceIndex.values())
                .filter(not(Activities.priceIndicesOf(own)::contains))
                .map(PriceIndex::code)
                .toList();
    }

    private Layout layout(String name, Set<ActivityKind> own) {
        return DataController.named(
                name,
                Stream.of(stores.layouts(own), PartyFiles.LAYOUTS, CaseFiles.layouts())
                        .flatMap(List::stream));
    }
}
