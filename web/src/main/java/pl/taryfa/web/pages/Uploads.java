package pl.taryfa.web.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Objects;
import org.springframework.web.multipart.MultipartFile;
import pl.taryfa.common.table.InputFile;

/** Files as browsers send them. */
public final class Uploads {

    private Uploads() {}

    /** Some browsers send the whole path. */
    public static String nameOf(MultipartFile file) {
        String path = Objects.requireNonNullElse(file.getOriginalFilename(), "");
        return path.replaceAll("\\p{Cc}", "").replaceFirst(".*[/\\\\]", "");
    }

    public static boolean areIn(HttpServletRequest request) {
        return Objects.toString(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/");
    }

    public static InputFile asInput(MultipartFile file) {
        return new InputFile(nameOf(file), file::getInputStream);
    }
}
