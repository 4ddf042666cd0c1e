package pl.taryfa.web.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import pl.taryfa.common.text.Language;

/** What every template can use. */
@ControllerAdvice
class PageModel {

    @ModelAttribute("say")
    Wording say(Locale locale) {
        return new Wording(Language.of(locale));
    }

    @ModelAttribute("path")
    String path(HttpServletRequest request) {
        return request.getRequestURI();
    }

    @ModelAttribute(name = "here", binding = false)
    Address here(HttpServletRequest request) {
        return Address.of(request);
    }
}
