package pl.taryfa.web.tariffs;

import java.io.IOException;
import java.io.InputStream;
import java.security.Principal;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.Uploads;

@Controller
@RequestMapping("/admin/tariffs")
class TariffsController {

    private final TariffStore tariffs;

    TariffsController(TariffStore tariffs) {
        this.tariffs = tariffs;
    }

    @GetMapping
    String list(Model model) {
        model.addAttribute("versions", tariffs.load().versions());
        return "tariffs/list";
    }

    @PostMapping
    String add(@RequestParam MultipartFile file, Principal admin, RedirectAttributes redirect) throws IOException {
        var findings = new Findings();
        Optional<TariffVersion> added = tariffs.add(Uploads.nameOf(file), file.getBytes(), findings, admin.getName());
        Notices.report(
                redirect,
                () -> added.map(version -> Text.of("tariffs.added", version.name(), version.period()))
                        .orElseThrow(() -> new Refusal("upload-lede.faulty")));
        redirect.addFlashAttribute("findings", added.isPresent() ? findings.warnings() : findings.faults());
        return "redirect:/admin/tariffs";
    }

    @GetMapping("/{index}/file")
    ResponseEntity<byte[]> file(@PathVariable int index) throws IOException {
        List<InputFile> files = tariffs.files();
        if (index < 0 || index >= files.size()) {
            throw new NotFound();
        }
        try (InputStream content = files.get(index).source().open()) {
            return Download.OPAQUE.of(files.get(index).name(), content.readAllBytes());
        }
    }
}
