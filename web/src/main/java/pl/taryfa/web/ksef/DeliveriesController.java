package pl.taryfa.web.ksef;

import static java.util.Comparator.comparing;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.billing.RunReview;
import pl.taryfa.web.invoices.Clearance;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.OwnActivities;

/** A clerk's view of documents on their way to KSeF. */
@Controller
@RequestMapping("/office/invoices")
class DeliveriesController {
    private final Deliveries deliveries;
    private final Connections connections;
    private final Remedies remedies;
    private final KsefWatch watch;
    private final Clearance clearance;
    private final Clock clock;

    DeliveriesController(
            Deliveries deliveries,
            Connections connections,
            Remedies remedies,
            KsefWatch watch,
            Clearance clearance,
            Clock clock) {
        this.deliveries = deliveries;
        this.connections = connections;
        this.remedies = remedies;
        this.watch = watch;
        this.clearance = clearance;
        this.clock = clock;
    }

    @GetMapping("/ksef")
    ModelAndView list(ListQuery query, @OwnActivities Set<ActivityKind> own) {
        LocalDate today = today();
        List<Delivery> all = deliveries.of(own).stream()
                .sorted(comparing(document -> !document.isOnItsWay()))
                .toList();
        return new Listing<Delivery>("ksef.title", query, Delivery::page)
                .column("number", "invoice.number", document -> Value.plain(document.number()))
                .column("customer", "label.customer", document -> Value.plain(document.buyerName()))
                .column("issued", "invoice.issue-date", document -> Value.of(document.issueDate()))
                .column("state", "label.state", document -> document.standingOn(today))
                .column(
                        "ksef",
                        "ksef.number",
                        document -> Value.ifAny(document.ksefNumber(), number -> Value.plain(number.value())))
                .detail("label.contract", document -> Value.plain(document.contract()))
                .filter("activity", "label.activity", "activity", own, Delivery::activity)
                .filter("state", "label.state", "ksef-state", List.of(Delivery.State.values()), Delivery::state)
                .show("ksef/list", all)
                .addObject("holdUps", watch.holdUps(all))
                .addObject("off", connections.all().stream().noneMatch(Connection::isOn));
    }

    @GetMapping("/{id}/ksef")
    String show(@PathVariable long id, @OwnActivities Set<ActivityKind> own, Model model) {
        Delivery document = require(id, own);
        model.addAttribute("document", document)
                .addAttribute("today", today())
                .addAttribute("marks", clearance.marksOf(id))
                .addAttribute("on", connections.of(document.nip()).isOn())
                .addAttribute("holdUps", watch.holdUps(List.of(document)))
                .addAttribute("history", deliveries.historyOf(id));
        return "ksef/delivery";
    }

    @PostMapping("/{id}/ksef/{remedy:send|rewrite|number|outside|annul}")
    String remedy(
            @PathVariable long id,
            @PathVariable String remedy,
            @RequestParam(defaultValue = "") String number,
            @AuthenticationPrincipal SignedIn clerk,
            RedirectAttributes redirect) {
        Delivery document = require(id, clerk.activities());
        boolean done = Notices.report(redirect, () -> switch (remedy) {
            case "send" -> remedies.send(id, clerk.login());
            case "rewrite" -> remedies.rewrite(id, clerk.login());
            case "number" -> remedies.recordNumber(id, KsefNumber.parse(number), clerk.login());
            case "outside" -> remedies.markOutside(id, clerk.login());
            default -> remedies.annul(id, clerk);
        });
        if (!done) {
            redirect.addFlashAttribute("typed", number);
        }
        return "redirect:"
                + (done && remedy.equals("annul")
                        ? RunReview.monthPage(document.activity(), document.month())
                        : document.page());
    }

    private Delivery require(long id, Set<ActivityKind> own) {
        return deliveries
                .find(id)
                .filter(document -> own.contains(document.activity()))
                .orElseThrow(NotFound::new);
    }

    private LocalDate today() {
        return new ClockTime(clock.instant()).date();
    }
}
