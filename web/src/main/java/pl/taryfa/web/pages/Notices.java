package pl.taryfa.web.pages;

import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.ui.Model;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** The line at the top of the page that follows a form: what was done, or why it was not. */
public final class Notices {

    private static final String DONE = "done";
    private static final String PROBLEM = "problem";

    private Notices() {}

    /** Performs an action that says what it did, and tells whether it was done rather than refused. */
    public static boolean report(RedirectAttributes redirect, Supplier<Text> action) {
        Optional<Text> done = attempt(redirect, action);
        done.ifPresent(text -> redirect.addFlashAttribute(DONE, text));
        return done.isPresent();
    }

    /** Puts a fault on the page that is being made. */
    public static void problem(Model model, Text problem) {
        model.addAttribute(PROBLEM, problem);
    }

    /** Gives an action's result. If it is refused there is none, and the reason becomes the notice. */
    public static <T> Optional<T> attempt(RedirectAttributes redirect, Supplier<T> action) {
        try {
            return Optional.of(action.get());
        } catch (Refusal refusal) {
            redirect.addFlashAttribute(PROBLEM, refusal.reason());
            return Optional.empty();
        }
    }
}
