package pl.taryfa.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import pl.taryfa.common.text.Language;

/** Prints a template as a PDF, with a font that has every Polish letter. */
public final class Pdfs {
    private static final String FONT = "DejaVu Sans";
    private static final String FONT_FILE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans%s.ttf";
    private static final int REGULAR = 400;
    private static final int BOLD = 700;
    private static final TemplateEngine TEMPLATES = templates();

    static {
        XRLog.setLoggingEnabled(false);
    }

    private Pdfs() {}

    /** The template is named with its feature's package, as {@code invoices/invoice-pdf}. */
    public static byte[] of(String template, Language language, Consumer<Context> variables) {
        var context = new Context(language.locale());
        context.setVariable("say", new Wording(language));
        variables.accept(context);
        var pdf = new ByteArrayOutputStream();
        try {
            new PdfRendererBuilder()
                    .useFont(() -> font(""), FONT, REGULAR, FontStyle.NORMAL, true)
                    .useFont(() -> font("-Bold"), FONT, BOLD, FontStyle.NORMAL, true)
                    .withProducer("Taryfa")
                    .withHtmlContent(TEMPLATES.process(template, context), null)
                    .toStream(pdf)
                    .run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pdf.toByteArray();
    }

    private static InputStream font(String variant) {
        return requireNonNull(Pdfs.class.getResourceAsStream(FONT_FILE.formatted(variant)));
    }

    /** An engine of its own, so that a PDF can be made without the application around it. */
    private static TemplateEngine templates() {
        var resolver = new ClassLoaderTemplateResolver(Pdfs.class.getClassLoader());
        resolver.setPrefix("pl/taryfa/web/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding(UTF_8.name());
        var engine = new TemplateEngine();
        engine.setTemplateResolver(resolver);
        return engine;
    }
}
