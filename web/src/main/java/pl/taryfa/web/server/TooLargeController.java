package pl.taryfa.web.server;

import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** Where {@link RequestSizeFilter} sends a browser. */
@Controller
class TooLargeController {
    static final String PATH = "/too-large";

    @GetMapping(PATH)
    ModelAndView show() {
        return new ModelAndView(
                "error", Map.of("status", HttpStatus.CONTENT_TOO_LARGE.value()), HttpStatus.CONTENT_TOO_LARGE);
    }
}
