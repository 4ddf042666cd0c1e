package pl.taryfa.web.cases;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;

/** The forms on a case's page. What was typed into one that is refused comes back with the page. */
@Controller
class CaseStepsController {
    private final CaseSteps steps;
    private final Answers answers;
    private final Corrections corrections;

    CaseStepsController(CaseSteps steps, Answers answers, Corrections corrections) {
        this.steps = steps;
        this.answers = answers;
        this.corrections = corrections;
    }

    @PostMapping({"/office/cases/steps/{step}", "/portal/cases/steps/{step:message|withdraw}"})
    String take(
            @PathVariable String step,
            @RequestParam String number,
            @RequestParam Map<String, String> fields,
            @RequestParam Optional<List<MultipartFile>> files,
            @AuthenticationPrincipal SignedIn user,
            RedirectAttributes redirect) {
        UnaryOperator<String> typed = name -> fields.getOrDefault(name, "");
        if (!Notices.report(
                redirect,
                () -> take(step, number, typed, Writing.of(typed.apply("body"), files.orElse(List.of())), user))) {
            redirect.addFlashAttribute("refused", step).addFlashAttribute("typed", fields);
        }
        return "redirect:" + Links.caseNumbered(user.role().area(), number);
    }

    private Text take(String step, String number, UnaryOperator<String> typed, Writing writing, SignedIn user) {
        return switch (step) {
            case "message" -> steps.write(number, writing, user);
            case "note" -> steps.note(number, writing, user);
            case "withdraw" -> steps.withdraw(number, user);
            case "assign" -> steps.assign(number, typed.apply("owner"), user);
            case "inspection" -> steps.startInspection(number, typed.apply("date"), writing, user);
            case "inspected" -> steps.endInspection(number, typed.apply("date"), writing, user);
            case "meter" -> steps.meterDone(number, typed.apply("date"), writing, user);
            case "answer" -> answers.give(number, typed.apply("outcome"), typed.apply("cost"), writing, user);
            case "link" -> corrections.link(number, typed.apply("correction"), user);
            case "waive" -> corrections.waive(number, writing, user);
            default -> throw new NotFound();
        };
    }
}
