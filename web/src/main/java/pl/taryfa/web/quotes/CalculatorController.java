package pl.taryfa.web.quotes;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.GetMapping;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.Throttle;
import pl.taryfa.web.pages.ListQuery;

/** Needs no login. */
@Controller
class CalculatorController {
    private static final Throttle.Limit OF_STRANGERS = new Throttle.Limit("calculator", 120, Duration.ofMinutes(1));

    private final Throttle throttle;
    private final Shops shops;
    private final Clock clock;

    CalculatorController(Shops shops, Throttle throttle, Clock clock) {
        this.throttle = throttle;
        this.shops = shops;
        this.clock = clock;
    }

    @GetMapping("/calculator")
    String show(ListQuery query, HttpServletRequest request, Model model) {
        if (request.getUserPrincipal() == null && !throttle.allows(OF_STRANGERS, request.getRemoteAddr())) {
            throw tooMany();
        }
        List<ActivityKind> activities = List.of(ActivityKind.values());
        ActivityKind activity = query.picked("activity", activities).orElse(activities.get(0));

        model.addAttribute("activities", activities)
                .addAttribute("activity", activity)
                .addAttribute("asking", shops.askPublicly(activity, query.parameters(), clock.instant()));
        return "quotes/calculator";
    }

    private static ErrorResponseException tooMany() {
        var refusal = new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS);
        refusal.getHeaders()
                .set(
                        HttpHeaders.RETRY_AFTER,
                        Long.toString(OF_STRANGERS.window().toSeconds()));
        return refusal;
    }
}
