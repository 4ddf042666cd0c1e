package pl.taryfa.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** The kinds of file that pages hand out. All go as attachments, never for the browser to run. */
public enum Download {
    PDF("application/pdf"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    XML("application/xml"),
    CSV("text/csv;charset=UTF-8"),
    /** Whatever a user uploaded. */
    OPAQUE("application/octet-stream");

    private final String mediaType;

    Download(String mediaType) {
        this.mediaType = mediaType;
    }

    /** A number or a code as a file may be named. */
    public static String fileName(String name, String extension) {
        return name.replaceAll("[^\\p{L}\\p{N}]+", "-") + "." + extension;
    }

    public ResponseEntity<byte[]> of(String fileName, byte[] content) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(mediaType))
                .headers(headers -> headers.setContentDisposition(attachment(fileName)))
                .body(content);
    }

    /** The same, from a handler that at other times gives a page. */
    public ModelAndView asView(String fileName, byte[] content) {
        return streaming(fileName, into -> into.write(content));
    }

    /** For a file too large to hold in memory. */
    public ModelAndView streaming(String fileName, StreamingResponseBody content) {
        return new ModelAndView((model, request, response) -> {
            response.setContentType(mediaType);
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION, attachment(fileName).toString());
            content.writeTo(response.getOutputStream());
        });
    }

    private static ContentDisposition attachment(String fileName) {
        return ContentDisposition.attachment().filename(fileName, UTF_8).build();
    }
}
