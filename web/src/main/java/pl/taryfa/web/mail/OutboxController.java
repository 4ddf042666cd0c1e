package pl.taryfa.web.mail;

import java.util.List;
import java.util.Set;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.OwnActivities;
import pl.taryfa.web.pages.Search;
import pl.taryfa.web.pages.Wording;

@Controller
@RequestMapping("/office/outbox")
class OutboxController {

    private final MailRepository mails;
    private final Outbox outbox;
    private final Postman postman;

    OutboxController(MailRepository mails, Outbox outbox, Postman postman) {
        this.mails = mails;
        this.outbox = outbox;
        this.postman = postman;
    }

    @GetMapping
    ModelAndView list(ListQuery query, @OwnActivities Set<ActivityKind> own) {
        var say = new Wording(query.language());
        List<Mail.State> states = List.of(Mail.State.values());
        Specification<Mail> wanted = Specification.allOf(
                Search.in(query.search(), "subject", "party", "recipient"),
                Search.among("activity", own),
                Search.among("state", query.allowed("state", states)));
        return new Listing<Mail>("outbox.title", query, mail -> "/office/outbox/" + mail.id())
                .column("subject", "outbox.subject", mail -> Value.plain(mail.subject()))
                .column("party", "outbox.party", mail -> Value.plain(mail.party()))
                .column("recipient", "column.email", mail -> Value.plain(mail.recipient()))
                .column("writtenAt", "label.when", mail -> Value.plain(say.time(mail.writtenAt())))
                .column("state", "label.state", Mail::standing)
                .filter("state", "label.state", "mail-state", states)
                .show("mail/outbox", page -> mails.findAll(wanted, page))
                .addObject("hasServer", postman.hasServer());
    }

    @GetMapping("/{id}")
    String show(@PathVariable long id, @OwnActivities Set<ActivityKind> own, Model model) {
        model.addAttribute("mail", mails.require(id, own)).addAttribute("hasServer", postman.hasServer());
        return "mail/message";
    }

    @PostMapping("/{id}/send")
    String sendAgain(@PathVariable long id, @OwnActivities Set<ActivityKind> own, RedirectAttributes redirect) {
        Notices.report(redirect, () -> {
            outbox.sendAgain(id, own);
            return Text.of("outbox.queued");
        });
        return "redirect:/office/outbox/{id}";
    }
}
