package pl.taryfa.web.mail;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Wording;

/**
 * What to tell one party. It goes in Polish and then in English, as plain text.
 *
 * @param party its name, for the outbox
 * @param page the path of the page that it is about
 */
public record Letter(
        ActivityKind activity,
        String party,
        Set<String> addresses,
        Text subject,
        Function<Wording, List<String>> lines,
        String page) {}
