package pl.taryfa.web.imports;

import java.security.Principal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Limits;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.OwnActivities;
import pl.taryfa.web.pages.Paging;
import pl.taryfa.web.pages.Uploads;

@Controller
@RequestMapping("/office/imports")
class ImportsController {

    private final Imports imports;
    private final UploadRepository uploads;
    private final Originals originals;

    ImportsController(Imports imports, UploadRepository uploads, Originals originals) {
        this.imports = imports;
        this.uploads = uploads;
        this.originals = originals;
    }

    @GetMapping
    String list(
            @RequestParam(defaultValue = "1") int page,
            @RequestParam Optional<Long> limit,
            @OwnActivities Set<ActivityKind> own,
            Model model) {
        limit.ifPresent(megabytes -> Notices.problem(model, Text.of("import.too-large", megabytes)));
        model.addAttribute("uploads", uploads.findWithin(own, Paging.newestFirst(page)));
        model.addAttribute("templates", Template.of(own));
        model.addAttribute("limits", Limits.stated());
        return "imports/list";
    }

    @PostMapping
    String check(
            @RequestParam List<MultipartFile> files,
            @OwnActivities Set<ActivityKind> own,
            Principal clerk,
            RedirectAttributes redirect) {
        List<InputFile> chosen = files.stream()
                .map(Uploads::asInput)
                .filter(file -> !file.name().isEmpty())
                .toList();
        return Notices.attempt(redirect, () -> imports.check(chosen, own, clerk.getName()))
                .map(id -> "redirect:/office/imports/" + id)
                .orElse("redirect:/office/imports");
    }

    @GetMapping("/templates/{name}.{extension:csv|xlsx}")
    ResponseEntity<byte[]> template(
            @PathVariable String name, @PathVariable String extension, @OwnActivities Set<ActivityKind> own) {
        Template template = Template.of(own).stream()
                .filter(one -> one.layout().name().equals(name))
                .findFirst()
                .orElseThrow(NotFound::new);
        String fileName = name + "." + extension;
        return extension.equals("csv")
                ? Download.CSV.of(fileName, template.asCsv())
                : Download.XLSX.of(fileName, template.asWorkbook());
    }

    @GetMapping("/{id}")
    String show(@PathVariable long id, @OwnActivities Set<ActivityKind> own, Model model) {
        model.addAttribute("upload", uploads.require(id, own));
        return "imports/upload";
    }

    @PostMapping("/{id}/save")
    String save(
            @PathVariable long id, @OwnActivities Set<ActivityKind> own, Principal clerk, RedirectAttributes redirect) {
        Notices.report(redirect, () -> {
            if (!imports.save(id, own, clerk.getName())) {
                throw new Refusal("import.changed-meanwhile");
            }
            return Text.of("import.saved");
        });
        return "redirect:/office/imports/{id}";
    }

    @GetMapping("/{id}/files/{ordinal}")
    ModelAndView original(@PathVariable long id, @PathVariable int ordinal, @OwnActivities Set<ActivityKind> own) {
        Upload upload = uploads.require(id, own);
        NotFound.unless(ordinal >= 0 && ordinal < upload.fileNames().size());
        return Download.OPAQUE.streaming(
                upload.fileNames().get(ordinal), into -> originals.write(upload, ordinal, into));
    }
}
