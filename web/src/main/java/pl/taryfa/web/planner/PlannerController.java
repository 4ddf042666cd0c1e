package pl.taryfa.web.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.sales.Profile;
import pl.taryfa.common.sales.Site;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.orders.OrderBook;
import pl.taryfa.web.orders.OrderSummary;
import pl.taryfa.web.orders.Orders;
import pl.taryfa.web.orders.Purchase;
import pl.taryfa.web.orders.Sending;
import pl.taryfa.web.pages.CsvExport;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.Uploads;
import pl.taryfa.web.quotes.Basket;
import pl.taryfa.web.quotes.Shop;
import pl.taryfa.web.quotes.Shops;

@Controller
@RequestMapping("/portal/planner")
class PlannerController {
    /**
     * The form's fields.
     *
     * @param point empty until the form is sent
     * @param held whether capacity that is held already counts
     */
    record Choice(Optional<String> contract, Optional<String> point, Optional<Boolean> held) {}

    /**
     * A profile that was uploaded, which the form carries so that it can be planned for again.
     *
     * @param kept the name of its file; empty unless it is to be used again
     */
    record Kept(Optional<String> kept, Optional<String> keptProfile) {
        Optional<InputFile> file() {
            return kept.flatMap(name -> keptProfile).map(PlannerController::fileOf);
        }
    }

    /** A contract, and the point that is planned for. */
    private record Target(Contract contract, Shop shop, List<Place> points, Optional<Place> point) {
        Place chosen() {
            return point.orElseThrow(NotFound::new);
        }
    }

    private final PartyStore parties;
    private final Shops shops;
    private final Profiles profiles;
    private final Orders orders;
    private final OrderBook book;
    private final Clock clock;

    PlannerController(PartyStore parties, Shops shops, Profiles profiles, Orders orders, OrderBook book, Clock clock) {
        this.book = book;
        this.parties = parties;
        this.shops = shops;
        this.profiles = profiles;
        this.orders = orders;
        this.clock = clock;
    }

    @GetMapping
    String form(Choice choice, @AuthenticationPrincipal SignedIn user, Model model) {
        return show(target(choice, user), true, user, model);
    }

    /** With no file, it plans from the contract's own metering. */
    @PostMapping
    String plan(
            Choice choice,
            @RequestParam Optional<MultipartFile> file,
            Kept kept,
            @AuthenticationPrincipal SignedIn user,
            Model model) {
        Target target = target(choice, user).orElseThrow(NotFound::new);
        var findings = new Findings();
        try {
            Optional<InputFile> uploaded =
                    file.filter(given -> !Uploads.nameOf(given).isEmpty()).map(Uploads::asInput);
            Optional<InputFile> source = uploaded.or(kept::file);
            Optional<Profile> profile = source.map(given -> Profile.read(given, findings))
                    .orElseGet(() -> Optional.of(profiles.metered(
                            target.contract(), target.chosen(), GasMonth.lastEndedBy(clock.instant()))));
            if (source.isPresent() && profile.isPresent()) {
                model.addAttribute(
                                "keptName",
                                uploaded.map(InputFile::name).or(kept::kept).orElseThrow())
                        .addAttribute("keptProfile", textOf(profile.get()));
            }
            profile.ifPresent(peaks -> present(planned(peaks, target, choice), target, model));
        } catch (Refusal refusal) {
            Notices.problem(model, refusal.reason());
        }
        model.addAttribute("findings", findings).addAttribute("undecided", undecidedAt(target, user));
        return show(Optional.of(target), choice.held().orElse(false), user, model);
    }

    /** The plan is made again from the profile that the page carries, and must come out as it was shown. */
    @PostMapping("/order")
    String order(
            Choice choice,
            @RequestParam String profile,
            Sending sending,
            @AuthenticationPrincipal SignedIn user,
            RedirectAttributes redirect) {
        Target target = target(choice, user).orElseThrow(NotFound::new);
        Optional<OrderSummary> order = Notices.attempt(redirect, () -> {
            Basket basket = Profile.read(fileOf(profile), new Findings())
                    .map(peaks -> planned(peaks, target, choice))
                    .filter(Planned::orderable)
                    .flatMap(Planned::basket)
                    .orElseThrow(() -> new Refusal("orders.changed"));
            return orders.place(Purchase.of(target.contract(), basket), target.shop(), sending, user);
        });
        order.ifPresent(placed -> Notices.report(redirect, () -> Text.of("orders.placed", placed.number())));
        return "redirect:" + order.map(placed -> placed.page(user.role())).orElse("/portal/planner");
    }

    @GetMapping("/template")
    ResponseEntity<byte[]> template(Locale locale) {
        List<String> header =
                Profile.LAYOUT.columns().stream().map(Column::name).toList();
        return Download.CSV.of(
                Profile.LAYOUT.fileName(),
                CsvExport.forSpreadsheet(
                        List.of(
                                header,
                                List.of(
                                        GasDay.containing(clock.instant())
                                                .plusDays(1)
                                                .toString(),
                                        "1000")),
                        Language.of(locale)));
    }

    /** They hold nothing yet, so a plan would order their capacity again. */
    private List<OrderSummary> undecidedAt(Target target, SignedIn user) {
        return book.open(user).stream()
                .filter(order -> order.contract().equals(target.contract().code())
                        && order.place().code().equals(target.chosen().code()))
                .toList();
    }

    private static String textOf(Profile profile) {
        return new String(profile.asFile().bytes(), UTF_8);
    }

    private static InputFile fileOf(String profile) {
        return InputFile.of(Profile.LAYOUT.fileName(), profile.getBytes(UTF_8));
    }

    private Planned planned(Profile profile, Target target, Choice choice) {
        return Planned.of(
                profile,
                target.chosen(),
                target.contract(),
                target.shop(),
                choice.held().orElse(false),
                clock.instant());
    }

    private static void present(Planned planned, Target target, Model model) {
        Optional<Basket> basket = planned.basket();
        model.addAttribute("planned", planned)
                .addAttribute("basket", basket.orElse(null))
                .addAttribute(
                        "obstacles",
                        basket
                                .filter(one -> planned.orderable())
                                .map(one -> one.faultsIn(target.shop()))
                                .orElse(List.of())
                                .stream()
                                .limit(1)
                                .toList())
                .addAttribute("profile", textOf(planned.profile()))
                .addAttribute("request", UUID.randomUUID());
    }

    private String show(Optional<Target> target, boolean countHeld, SignedIn user, Model model) {
        model.addAttribute("contracts", contractsOf(user)).addAttribute("countHeld", countHeld);
        target.ifPresent(found -> model.addAttribute("contract", found.contract())
                .addAttribute("points", found.points())
                .addAttribute("point", found.point().orElse(null)));
        return "planner/planner";
    }

    private Optional<Target> target(Choice choice, SignedIn user) {
        return contractsOf(user).stream()
                .filter(contract ->
                        choice.contract().map(contract.code()::equals).orElse(true))
                .findFirst()
                .map(contract -> {
                    Shop shop = shops.of(contract.activity());
                    Set<String> used = shop.heldBy(contract).stream()
                            .map(deal -> deal.place().code())
                            .collect(toSet());
                    List<Place> points = shop.catalogue().sites().stream()
                            .filter(site -> !site.pools().isEmpty())
                            .map(Site::place)
                            .sorted(comparing((Place place) -> !used.contains(place.code()))
                                    .thenComparing(Place::code))
                            .toList();
                    return new Target(
                            contract,
                            shop,
                            points,
                            points.stream()
                                    .filter(place -> choice.point().equals(Optional.of(place.code())))
                                    .findFirst());
                });
    }

    private List<Contract> contractsOf(SignedIn user) {
        return user.contractsAmong(parties.load()).stream()
                .filter(contract -> Activities.of(contract.activity()).hasPoints())
                .toList();
    }
}
