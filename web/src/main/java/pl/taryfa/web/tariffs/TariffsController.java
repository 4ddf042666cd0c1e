package pl.taryfa.web.tariffs;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;

/** Approved tariffs are published, so every role can read all of them. */
@Controller
class TariffsController {
    private static final String VERSION = "/{area:admin|office|portal}/tariffs/version";

    private final TariffStore tariffs;
    private final Clock clock;

    TariffsController(TariffStore tariffs, Clock clock) {
        this.tariffs = tariffs;
        this.clock = clock;
    }

    @GetMapping("/{area:office|portal}/tariffs")
    String list(Model model) {
        model.addAttribute("timelines", TimelineView.of(tariffs.timelines(), GasDay.containing(clock.instant())));
        return "tariffs/list";
    }

    @GetMapping(VERSION)
    String show(@RequestParam ActivityKind activity, @RequestParam String name, Model model) {
        Timeline timeline = tariffs.timeline(activity);
        TariffVersion version = timeline.version(name).orElseThrow(NotFound::new);
        model.addAttribute("timeline", timeline)
                .addAttribute("version", version)
                .addAttribute("printed", new VersionTables(version));
        return "tariffs/version";
    }

    @GetMapping(VERSION + ".{extension:xlsx|csv}")
    ResponseEntity<byte[]> download(
            @PathVariable String extension,
            @RequestParam ActivityKind activity,
            @RequestParam String name,
            Locale locale) {
        return new TariffExport(
                        tariffs.timeline(activity).version(name).orElseThrow(NotFound::new), Language.of(locale))
                .download(extension);
    }

    /** The flat form, for programs. */
    @GetMapping("/admin/tariffs/{index}/file")
    ResponseEntity<byte[]> file(@PathVariable int index) {
        List<InputFile> files = tariffs.files();
        NotFound.unless(index >= 0 && index < files.size());
        return Download.OPAQUE.of(files.get(index).name(), files.get(index).bytes());
    }
}
