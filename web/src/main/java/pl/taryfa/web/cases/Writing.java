package pl.taryfa.web.cases;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.multipart.MultipartFile;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.dossiers.Attachments;
import pl.taryfa.web.pages.Uploads;

/** What someone has written and attached, once it has proved fit to keep. */
public record Writing(String body, List<InputFile> files) {
    static final int LONGEST = 10_000;
    static final int MOST_FILES = 10;
    static final Writing NONE = new Writing("", List.of());

    /** Keeps the breaks between lines, and no other control character. */
    static Writing of(String typed, List<MultipartFile> sent) {
        String body = typed.lines()
                .map(Cells::tidy)
                .map(line -> Cells.text(line, LONGEST))
                .collect(Collectors.joining("\n"))
                .strip();
        if (body.length() > LONGEST) {
            throw new Refusal("cell.too-long", body.length(), LONGEST);
        }
        List<MultipartFile> chosen =
                sent.stream().filter(file -> !Uploads.nameOf(file).isEmpty()).toList();
        if (chosen.size() > MOST_FILES) {
            throw new Refusal("cases.too-many-files", MOST_FILES);
        }
        return new Writing(
                body,
                chosen.stream()
                        .map(file -> Attachments.fitToKeep(Uploads.asInput(file), file.getSize()))
                        .toList());
    }

    Writing required(String otherwiseKey) {
        if (body.isEmpty()) {
            throw new Refusal(otherwiseKey);
        }
        return this;
    }

    Writing attaching(List<InputFile> first) {
        return new Writing(body, Stream.concat(first.stream(), files.stream()).toList());
    }
}
