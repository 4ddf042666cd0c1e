package pl.taryfa.web.api;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class ApiDocsController {
    @GetMapping("/api/docs")
    String show() {
        return "api/docs";
    }
}
