package pl.taryfa.web.breaks;

import java.time.Clock;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.Notices;

@Controller
class BreaksController {
    private static final String IN_OFFICE = "/office/cases/breaks";
    private static final String IN_PORTAL = "/portal/cases/breaks";

    private final Announcements announcements;
    private final PartyStore parties;
    private final Clock clock;

    BreaksController(Announcements announcements, PartyStore parties, Clock clock) {
        this.announcements = announcements;
        this.parties = parties;
        this.clock = clock;
    }

    @GetMapping({IN_OFFICE, IN_PORTAL})
    ModelAndView list(ListQuery query, @AuthenticationPrincipal SignedIn user) {
        return new Listing<Notice>(
                        "breaks.title", query, notice -> notice.page(user.role().area()))
                .column(
                        "number",
                        "invoice.number",
                        notice -> Value.plain(notice.facts().number()))
                .column(
                        "kind",
                        "column.kind",
                        notice -> Value.of(Text.of(
                                "announcement-kind." + notice.facts().kind().code())))
                .column("places", "column.places", notice -> Value.plain(notice.places()))
                .column(
                        "from",
                        "label.from",
                        notice -> Value.plain(notice.facts().time().from()))
                .column(
                        "to",
                        "label.to",
                        notice -> Value.plain(notice.facts().time().to()))
                .column(
                        "announced",
                        "column.announced",
                        notice -> Value.of(notice.facts().announced()))
                .column("state", "label.state", Notice::standing)
                .column(
                        "contracts",
                        "contracts.title",
                        notice -> Value.of(notice.told().size()))
                .filter("activity", "label.activity", "activity", user.activities(), Notice::activity)
                .show("breaks/list", announcements.of(user));
    }

    @GetMapping({IN_OFFICE + "/record", IN_PORTAL + "/record"})
    String show(@RequestParam String number, @AuthenticationPrincipal SignedIn user, Model model) {
        model.addAttribute("notice", announcements.open(number, user))
                .addAttribute("parties", parties.load())
                .addAttribute("now", clock.instant());
        return "breaks/notice";
    }

    @PostMapping(IN_OFFICE + "/call-off")
    String callOff(@RequestParam String number, @AuthenticationPrincipal SignedIn clerk, RedirectAttributes redirect) {
        Notices.report(redirect, () -> announcements.callOff(number, clerk));
        return "redirect:" + Links.announcement(clerk.role().area(), number);
    }
}
